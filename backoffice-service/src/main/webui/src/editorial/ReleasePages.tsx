import { Button, CloseButton, Group, MultiSelect, NativeSelect, Pagination, Text } from "@mantine/core";
import { Plus } from "lucide-react";
import { useState } from "react";
import type { Api } from "../api/client";
import { useSchema } from "../api/useSchema";
import { DocumentPicker } from "../content/DocumentPicker";
import { useDocument } from "../content/useDocument";
import { PageLink } from "./PageLink";

type Switch = Api["Switch"];

/** A release may hold thousands, and each row looks up its page. */
const SHOWN = 10;
const ACTIONS = [
  { value: "publish", label: "Publish" },
  { value: "unpublish", label: "Unpublish" },
];

/** What a release publishes and unpublishes. Without `onChange` it is only shown. */
export function ReleasePages({ items, onChange }: { items: Switch[]; onChange?: (items: Switch[]) => void }) {
  const [picking, setPicking] = useState(false);
  const [wanted, setPage] = useState(1);
  const pages = Math.max(1, Math.ceil(items.length / SHOWN));
  const page = Math.min(wanted, pages);

  function add(documentId: string) {
    const index = items.findIndex((item) => item.documentId === documentId);
    if (index < 0) onChange?.([...items, { documentId, action: "publish" }]);
    setPage(Math.floor((index < 0 ? items.length : index) / SHOWN) + 1);
  }

  return (
    <>
      {items.length === 0 && (
        <Text size="sm" c="dimmed">
          This release has no pages yet.
        </Text>
      )}
      {items.slice((page - 1) * SHOWN, page * SHOWN).map((item, index) => (
        <Row
          key={`${item.documentId} ${index}`}
          item={item}
          onChange={onChange && ((next) => onChange(items.flatMap((other) => (other === item ? (next ?? []) : other))))}
        />
      ))}
      <Group justify="space-between">
        {onChange && (
          <Button size="xs" variant="default" leftSection={<Plus size={14} />} onClick={() => setPicking(true)}>
            Add page
          </Button>
        )}
        {pages > 1 && (
          <Pagination
            size="sm"
            total={pages}
            value={page}
            onChange={setPage}
            getControlProps={(control) => ({ "aria-label": `${control} page` })}
          />
        )}
      </Group>
      {picking && <DocumentPicker onPick={({ id }) => add(id)} onClose={() => setPicking(false)} />}
    </>
  );
}

/** A change to null removes the row. */
function Row({ item, onChange }: { item: Switch; onChange?: (item: Switch | null) => void }) {
  const document = useDocument(item.documentId);
  const schema = useSchema().data;
  const name = document.data?.name ?? (document.error ? "A page that is gone, or not yours to see" : "…");
  if (!onChange) {
    return (
      <Group justify="space-between" fz="sm">
        <PageLink id={item.documentId} name={name} />
        <span>
          {item.action === "publish" ? "Publish" : "Unpublish"} {item.cultures?.join(", ")}
        </span>
      </Group>
    );
  }
  const varies =
    schema && document.data && schema.languages.length > 1 && schema.type(document.data.contentType)?.variesByCulture;
  return (
    <Group gap="xs" wrap="nowrap">
      <Text size="sm" flex={1}>
        {name}
      </Text>
      {varies && (
        <MultiSelect
          size="xs"
          w={220}
          aria-label={`Languages of ${name}`}
          placeholder={item.cultures?.length ? undefined : "All languages"}
          data={schema.languages.map((language) => ({ value: language.culture, label: language.name }))}
          value={item.cultures ?? []}
          onChange={(cultures) => onChange({ ...item, cultures: cultures.length > 0 ? cultures : null })}
        />
      )}
      <NativeSelect
        size="xs"
        aria-label={`What to do with ${name}`}
        data={ACTIONS}
        value={item.action}
        onChange={(event) => onChange({ ...item, action: event.currentTarget.value as Api["Direction"] })}
      />
      <CloseButton aria-label={`Remove ${name}`} onClick={() => onChange(null)} />
    </Group>
  );
}
