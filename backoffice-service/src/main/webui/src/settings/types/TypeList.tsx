import { Anchor, Badge, Button, Code } from "@mantine/core";
import { useState } from "react";
import { useNavigate, Link } from "react-router";
import { useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { FilteredListing } from "../forms/FilteredListing";
import { FeedDialog } from "./FeedDialog";
import { kindOf, nameOf, typesPath } from "./typeOptions";

export function TypeList({ media }: { media: boolean }) {
  const query = useSchema();
  const navigate = useNavigate();
  const [addingFeed, setAddingFeed] = useState(false);
  const actions = media ? (
    <Button onClick={() => navigate("new")}>New media type</Button>
  ) : (
    <>
      <Button variant="default" onClick={() => setAddingFeed(true)}>
        Add feed
      </Button>
      <Button variant="default" onClick={() => navigate("new-element")}>
        New element type
      </Button>
      <Button onClick={() => navigate("new")}>New document type</Button>
    </>
  );
  return (
    <Screen
      title={media ? "Media types" : "Document types"}
      actions={actions}
      about={
        media
          ? "What the library's items hold."
          : "A document type says what a page holds, and an element type what a block holds."
      }
    >
      <Loaded query={query}>
        {(schema) => (
          <>
            <FilteredListing
              rows={media ? schema.mediaTypes : schema.types}
              empty="There are no types yet."
              words={(type) => `${nameOf(type)} ${type.alias} ${kindOf(type, media)} ${type.folder ?? ""}`}
              columns={{
                Type: (type) => (
                  <Anchor component={Link} size="sm" fw={550} to={`${typesPath(media)}/${type.id}`}>
                    {nameOf(type)}
                  </Anchor>
                ),
                Alias: (type) => <Code>{type.alias}</Code>,
                Kind: (type) => (
                  <Badge color={type.element ? "teal" : "indigo"} miw="max-content">
                    {kindOf(type, media)}
                  </Badge>
                ),
                Folder: (type) => type.folder,
                Properties: (type) => schema.properties(type).length,
              }}
            />
            {addingFeed && <FeedDialog schema={schema} onClose={() => setAddingFeed(false)} />}
          </>
        )}
      </Loaded>
    </Screen>
  );
}
