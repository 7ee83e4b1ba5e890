import { Alert, Select, SimpleGrid, TextInput } from "@mantine/core";
import type { Schema } from "../../api/useSchema";
import { Configuration } from "./Configuration";
import { type DataTypeDraft, typesUsing } from "./dataTypes";
import { builtIn, editorOptions } from "./editors";
import { EditorSettings } from "./EditorSettings";
import { JsonSettings } from "./JsonSettings";

interface Props {
  schema: Schema;
  saved: DataTypeDraft;
  draft: DataTypeDraft;
  onChange: (changes: Partial<DataTypeDraft>) => void;
}

export function DataTypeFields({ schema, saved, draft, onChange }: Props) {
  const editor = builtIn(draft.editor);
  const editing = {
    of: new Configuration(draft.configuration),
    onChange: (changed: Configuration) => onChange({ configuration: changed.json }),
  };

  // One key means different things to different editors, so settings do not carry over. Going back restores them.
  function choose(alias: string | null) {
    if (!alias || alias === draft.editor) return;
    const back = alias === saved.editor;
    onChange({ editor: alias, editorUi: back ? saved.editorUi : null, configuration: back ? saved.configuration : {} });
  }

  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label="Name"
          required
          withAsterisk={false}
          autoFocus={!saved.id}
          data-autofocus
          value={draft.name}
          onChange={(event) => onChange({ name: event.target.value })}
        />
        <Select
          label="Editor"
          required
          withAsterisk={false}
          searchable
          selectFirstOptionOnChange
          allowDeselect={false}
          nothingFoundMessage="Nothing matches."
          data={editorOptions(saved.editor)}
          value={draft.editor || null}
          onChange={choose}
        />
      </SimpleGrid>
      {draft.editor !== saved.editor && typesUsing(schema, saved.id).length > 0 && (
        <Alert color="yellow">Values that do not suit the new editor are kept, but not shown.</Alert>
      )}
      {editor ? (
        <EditorSettings key={editor} editor={editor} schema={schema} {...editing} />
      ) : (
        draft.editor && <JsonSettings {...editing} />
      )}
    </>
  );
}
