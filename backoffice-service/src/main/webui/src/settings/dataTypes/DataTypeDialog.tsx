import { Text } from "@mantine/core";
import { useState } from "react";
import type { Schema } from "../../api/useSchema";
import { FormDialog } from "../../ui/FormDialog";
import { refresh } from "../../ui/useAction";
import { newId } from "../../fields/stored";
import { DataTypeFields } from "./DataTypeFields";
import { type DataTypeDraft, storeDataType } from "./dataTypes";

interface Props {
  schema: Schema;
  initial: DataTypeDraft;
  onSaved: (id: string, editor: string) => void;
  onClose: () => void;
}

/** Makes or changes a data type without leaving the type that needs it. */
export function DataTypeDialog({ schema, initial, onSaved, onClose }: Props) {
  const [draft, setDraft] = useState(initial);

  async function save() {
    const id = draft.id ?? newId();
    await storeDataType(draft, id);
    await refresh();
    onSaved(id, draft.editor);
  }

  return (
    <FormDialog
      title={initial.id ? "Edit data type" : "New data type"}
      submit="Save data type"
      size="xl"
      onSubmit={save}
      onClose={onClose}
    >
      {initial.id && (
        <Text size="sm" c="dimmed">
          A change applies to every property with this data type.
        </Text>
      )}
      <DataTypeFields
        schema={schema}
        saved={initial}
        draft={draft}
        onChange={(changes) => setDraft((current) => ({ ...current, ...changes }))}
      />
    </FormDialog>
  );
}
