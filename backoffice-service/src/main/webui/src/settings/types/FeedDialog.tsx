import { MultiSelect, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, ok } from "../../api/client";
import type { Schema } from "../../api/useSchema";
import { FormDialog } from "../../ui/FormDialog";
import { typeOptions } from "./typeOptions";

export function FeedDialog({ schema, onClose }: { schema: Schema; onClose: () => void }) {
  const [name, setName] = useState("");
  const [documentTypes, setDocumentTypes] = useState<string[]>([]);
  return (
    <FormDialog
      title="Add feed"
      submit="Add"
      done="Feed added."
      onClose={onClose}
      onSubmit={() => ok(api.POST("/api/v1/feeds", { body: { name, documentTypes } }))}
    >
      <Text size="sm">A feed is a list on a page whose sources editors choose, such as related articles.</Text>
      <TextInput
        label="Name"
        description="As templates will call it, such as events."
        required
        withAsterisk={false}
        data-autofocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <MultiSelect
        label="Document types"
        description="These get a list of sources and a merger."
        searchable
        data={typeOptions(
          schema.types.filter((type) => !type.element),
          "alias",
        )}
        value={documentTypes}
        onChange={setDocumentTypes}
      />
    </FormDialog>
  );
}
