import { Button, Table, Textarea, VisuallyHidden } from "@mantine/core";
import { useState } from "react";
import { api, type Api, ok } from "../../api/client";
import { useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Paged } from "../../ui/Paged";
import { Screen } from "../../ui/Screen";
import { confirm, useAction } from "../../ui/useAction";
import { DraftForm } from "../forms/DraftForm";
import { RowButtons } from "../forms/RowButtons";
import { useDraft } from "../forms/useDraft";
import { DictionaryDialog } from "./DictionaryDialog";
import { removeItem, translate, type Translations } from "./dictionaryItems";

export function Dictionary() {
  const [adding, setAdding] = useState(false);
  return (
    <Screen
      title="Dictionary"
      about="Words that templates show in the reader's language. A change is live once it is saved."
      actions={<Button onClick={() => setAdding(true)}>New item</Button>}
    >
      <Loaded query={useSchema()}>
        {({ languages }) => (
          <>
            <DictionaryTable languages={languages} />
            {adding && <DictionaryDialog languages={languages} onClose={() => setAdding(false)} />}
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function DictionaryTable({ languages }: { languages: Api["Language"][] }) {
  // Only what was typed, by key, so that it outlasts a change of page.
  const work = useDraft<Record<string, Translations | undefined>>({}, async (edits) => {
    for (const [key, changes] of Object.entries(edits)) if (changes) await translate(key, changes);
  });
  const remove = useAction(async (key: string) => {
    await removeItem(key);
    work.change({ [key]: undefined });
  }, "Removed.");
  return (
    <DraftForm work={work}>
      <div className="sheet">
        <Paged
          queryKey={["dictionary"]}
          size={25}
          load={(query) => ok(api.GET("/api/v1/dictionary", { params: { query } }))}
          empty="The dictionary is empty."
        >
          {(items) => (
            <Table>
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>Key</Table.Th>
                  {languages.map(({ culture, name }) => (
                    <Table.Th key={culture}>{name}</Table.Th>
                  ))}
                  <Table.Th w={48}>
                    <VisuallyHidden>Actions</VisuallyHidden>
                  </Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {items.map(({ key, translations }) => (
                  <Table.Tr key={key}>
                    <Table.Th scope="row" fw={500}>
                      {key}
                    </Table.Th>
                    {languages.map(({ culture, name }) => (
                      <Table.Td key={culture} miw={200}>
                        <Textarea
                          aria-label={`${key} in ${name}`}
                          lang={culture}
                          dir="auto"
                          autosize
                          placeholder="Not translated"
                          value={work.draft[key]?.[culture] ?? translations[culture] ?? ""}
                          onChange={(event) =>
                            work.change({ [key]: { ...work.draft[key], [culture]: event.target.value } })
                          }
                        />
                      </Table.Td>
                    ))}
                    <Table.Td>
                      <RowButtons
                        name={key}
                        onRemove={() =>
                          confirm(`Remove ${key}?`, "It goes in every language.", "Remove", () => remove.mutate(key))
                        }
                      />
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          )}
        </Paged>
      </div>
    </DraftForm>
  );
}
