import { Alert, Stack, Tabs, TextInput } from "@mantine/core";
import { useState } from "react";
import { useNavigate, useParams } from "react-router";
import { api, ok } from "../../api/client";
import { type Schema, type Type, useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { DeleteButton } from "../forms/DeleteButton";
import { DraftForm } from "../forms/DraftForm";
import { newId } from "../../fields/stored";
import { NameAndAlias } from "../forms/NameAndAlias";
import { useDraft } from "../forms/useDraft";
import { Design } from "./Design";
import { Structure } from "./Structure";
import { kindOf, nameOf, typesPath } from "./typeOptions";

export function TypeScreen({ media }: { media: boolean }) {
  const { id = "" } = useParams();
  return (
    <Loaded query={useSchema()}>
      {(schema) => {
        const fresh = id === "new" || id === "new-element";
        const type = fresh ? blank(id === "new-element") : schema.type(id, media ? schema.mediaTypes : schema.types);
        return type ? (
          <TypeDesigner key={`${media} ${id}`} schema={schema} saved={type} media={media} />
        ) : (
          <Alert color="red" m="lg">
            There is no such type.
          </Alert>
        );
      }}
    </Loaded>
  );
}

function blank(element: boolean): Type {
  return {
    alias: "",
    name: "",
    element,
    variesByCulture: false,
    variesBySegment: false,
    allowedAtRoot: !element,
    groups: [{ alias: "content", name: "Content", tab: false, sortOrder: 0 }],
  };
}

function TypeDesigner({ schema, saved, media }: { schema: Schema; saved: Type; media: boolean }) {
  const navigate = useNavigate();
  const [key] = useState(() => saved.id ?? newId());
  const fresh = !saved.id;
  const route = media ? "/api/v1/media-types" : "/api/v1/document-types";
  const params = { path: { key } };
  const work = useDraft(
    saved,
    (body) =>
      fresh ? ok(api.POST(route, { body: { ...body, id: key } })) : ok(api.PUT(`${route}/{key}`, { params, body })),
    () => fresh && navigate(`${typesPath(media)}/${key}`, { replace: true }),
  );
  const { draft, change } = work;
  const kind = kindOf(saved, media);
  return (
    <Screen
      title={fresh ? `New ${kind.toLowerCase()}` : nameOf(saved)}
      about={!fresh && kind}
      actions={
        !fresh && (
          <DeleteButton
            name={nameOf(saved)}
            consequence="This cannot be undone. A type that is in use stays."
            list={typesPath(media)}
            remove={() => ok(api.DELETE(`${route}/{key}`, { params }))}
          />
        )
      }
    >
      <DraftForm work={work}>
        <Stack className="sheet" gap="sm">
          <NameAndAlias value={draft} fresh={fresh} onChange={change} />
          <TextInput
            label="Description"
            value={draft.description ?? ""}
            onChange={(event) => change({ description: event.target.value || null })}
          />
        </Stack>
        <Tabs defaultValue="design" keepMounted={false}>
          <Tabs.List mb="md">
            <Tabs.Tab value="design">Design</Tabs.Tab>
            <Tabs.Tab value="structure">Structure</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="design">
            <Design schema={schema} type={draft} media={media} onChange={change} />
          </Tabs.Panel>
          <Tabs.Panel value="structure">
            <Structure schema={schema} type={draft} media={media} onChange={change} />
          </Tabs.Panel>
        </Tabs>
      </DraftForm>
    </Screen>
  );
}
