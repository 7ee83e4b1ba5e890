import { Textarea, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../../api/client";
import { FormDialog } from "../../ui/FormDialog";
import { addItem, type Translations } from "./dictionaryItems";

export function DictionaryDialog({ languages, onClose }: { languages: Api["Language"][]; onClose: () => void }) {
  const [key, setKey] = useState("");
  const [translations, setTranslations] = useState<Translations>({});
  return (
    <FormDialog
      title="New dictionary item"
      submit="Add"
      done="Saved."
      onSubmit={() => addItem(key.trim(), translations)}
      onClose={onClose}
    >
      <TextInput
        label="Key"
        description="Such as Footer.Copyright."
        required
        withAsterisk={false}
        data-autofocus
        value={key}
        onChange={(event) => setKey(event.target.value)}
      />
      {languages.map(({ culture, name }) => (
        <Textarea
          key={culture}
          label={name}
          lang={culture}
          autosize
          value={translations[culture] ?? ""}
          onChange={(event) => setTranslations({ ...translations, [culture]: event.target.value })}
        />
      ))}
    </FormDialog>
  );
}
