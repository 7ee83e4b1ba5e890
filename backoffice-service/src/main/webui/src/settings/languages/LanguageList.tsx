import { Badge, Button, Code, Group } from "@mantine/core";
import { useState } from "react";
import { api, type Api, ok } from "../../api/client";
import { useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { confirm, useAction } from "../../ui/useAction";
import { FilteredListing } from "../forms/FilteredListing";
import { RowButtons } from "../forms/RowButtons";
import { LanguageDialog } from "./LanguageDialog";

export function LanguageList() {
  const [editing, setEditing] = useState<Api["Language"]>();
  const remove = useAction(
    (culture: string) => ok(api.DELETE("/api/v1/languages/{culture}", { params: { path: { culture } } })),
    "Removed.",
  );
  const askToRemove = ({ name, culture }: Api["Language"]) =>
    confirm(
      `Remove ${name}?`,
      "Its pages leave the site. What was written in it is kept, and returns if you add it again.",
      "Remove",
      () => remove.mutate(culture),
    );
  return (
    <Screen
      title="Languages"
      about="The languages that pages can be written in."
      actions={
        <Button onClick={() => setEditing({ culture: "", name: "", isDefault: false, mandatory: false })}>
          Add language
        </Button>
      }
    >
      <Loaded query={useSchema()}>
        {({ languages }) => (
          <>
            <FilteredListing
              rows={languages}
              empty="There are no languages."
              words={(language) => `${language.name} ${language.culture}`}
              columns={{
                Language: (language) => (
                  <Group gap="xs">
                    {language.name}
                    {language.isDefault && <Badge>Default</Badge>}
                    {language.mandatory && <Badge color="orange">Mandatory</Badge>}
                  </Group>
                ),
                Code: (language) => <Code>{language.culture}</Code>,
                "Falls back to": (language) => languages.find((other) => other.culture === language.fallback)?.name,
              }}
              actions={(language) => (
                <RowButtons
                  name={language.name}
                  onEdit={() => setEditing(language)}
                  onRemove={language.isDefault ? undefined : () => askToRemove(language)}
                />
              )}
            />
            {editing && (
              <LanguageDialog languages={languages} initial={editing} onClose={() => setEditing(undefined)} />
            )}
          </>
        )}
      </Loaded>
    </Screen>
  );
}
