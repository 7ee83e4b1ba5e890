import { Checkbox, Select, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Api, ok } from "../../api/client";
import { FormDialog } from "../../ui/FormDialog";
import { same } from "../forms/identifiers";

type Language = Api["Language"];

function usualName(culture: string): string | undefined {
  try {
    return new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard", fallback: "none" }).of(culture);
  } catch {
    return undefined;
  }
}

export function LanguageDialog({
  languages,
  initial,
  onClose,
}: {
  languages: Language[];
  initial: Language;
  onClose: () => void;
}) {
  const [language, setLanguage] = useState(initial);
  const change = (changes: Partial<Language>) => setLanguage({ ...language, ...changes });
  const { culture } = language;
  const fresh = !initial.culture;
  const taken = fresh && languages.some((other) => same(other.culture, culture));
  return (
    <FormDialog
      title={fresh ? "Add language" : initial.name}
      submit="Save"
      done="Saved."
      disabled={taken}
      onClose={onClose}
      onSubmit={() =>
        ok(
          api.PUT("/api/v1/languages/{culture}", {
            params: { path: { culture } },
            body: { ...language, name: language.name || null },
          }),
        )
      }
    >
      {fresh && (
        <TextInput
          label="Code"
          description="Such as sv-SE or de."
          required
          withAsterisk={false}
          data-autofocus
          error={taken && "The site has this language."}
          value={culture}
          onChange={(event) => change({ culture: event.target.value.trim() })}
        />
      )}
      <TextInput
        label="Name"
        placeholder={usualName(culture)}
        value={language.name}
        onChange={(event) => change({ name: event.target.value })}
      />
      <Select
        label="Falls back to"
        description="For dictionary items that it lacks."
        placeholder="None"
        clearable
        value={language.fallback ?? null}
        onChange={(fallback) => change({ fallback })}
        data={languages
          .filter((other) => other.culture !== culture)
          .map((other) => ({ value: other.culture, label: other.name }))}
      />
      <Checkbox
        label="Default language"
        disabled={initial.isDefault}
        checked={language.isDefault}
        onChange={(event) => change({ isDefault: event.target.checked })}
      />
      <Checkbox
        label="Mandatory"
        description="A page cannot be published without it."
        checked={language.mandatory}
        onChange={(event) => change({ mandatory: event.target.checked })}
      />
    </FormDialog>
  );
}
