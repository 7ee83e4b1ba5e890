import { Checkbox, Group, MultiSelect, Select, SimpleGrid, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../../api/client";
import { type Type, useSchema } from "../../api/useSchema";
import { FormDialog } from "../../ui/FormDialog";
import { Rows } from "../forms/Rows";
import { EVENTS } from "./webhooks";

type Body = Api["WebhookBody"];

interface Props {
  /** Absent for a new one. */
  webhook?: Api["Webhook"];
  save: (body: Body) => Promise<unknown>;
  onClose: () => void;
}

const PAYLOADS: { value: Api["Payload"]; label: string }[] = [
  { value: "legacy", label: "Legacy: the item as the Delivery API gives it" },
  { value: "minimal", label: "Minimal: its id and languages" },
  { value: "extended", label: "Extended: its properties in each language" },
];

function bodyOf(webhook?: Api["Webhook"]): Body {
  if (!webhook) {
    const events: Body["events"] = ["Umbraco.ContentPublish", "Umbraco.ContentUnpublish", "Umbraco.ContentDelete"];
    return { name: "", url: "", events, payload: "legacy", enabled: true };
  }
  const { name, url, events, contentTypes, mediaTypes, headerNames, payload, enabled } = webhook;
  return {
    name,
    url,
    events,
    contentTypes,
    mediaTypes,
    headers: headerNames.map((name) => ({ name })),
    payload,
    enabled,
  };
}

const options = (types: Type[] = []) =>
  types.filter((type) => !type.element).map((type) => ({ value: type.alias, label: type.name ?? type.alias }));

export function WebhookDialog({ webhook, save, onClose }: Props) {
  const [body, setBody] = useState(() => bodyOf(webhook));
  const change = (changes: Partial<Body>) => setBody({ ...body, ...changes });
  const schema = useSchema().data;
  return (
    <FormDialog
      title={webhook?.name ?? "New webhook"}
      submit="Save"
      done={webhook && "Saved."}
      size="lg"
      disabled={!body.name.trim() || !body.url.trim() || body.events.length === 0}
      onSubmit={() => save(body)}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        data-autofocus
        value={body.name}
        onChange={(event) => change({ name: event.target.value })}
      />
      <TextInput
        label="URL"
        description="Its host must be in the setting antumbra.webhooks.allowed-hosts."
        value={body.url}
        onChange={(event) => change({ url: event.target.value })}
      />
      <Checkbox.Group
        label="Events"
        value={body.events}
        onChange={(events) => change({ events: events as Body["events"] })}
      >
        <SimpleGrid cols={3} spacing="xs" mt="xs">
          {Object.entries(EVENTS).map(([event, label]) => (
            <Checkbox key={event} value={event} label={label} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      <Group grow align="start">
        <MultiSelect
          label="Document types"
          placeholder={body.contentTypes?.length ? undefined : "All"}
          searchable
          data={options(schema?.types)}
          value={body.contentTypes ?? []}
          onChange={(contentTypes) => change({ contentTypes })}
        />
        <MultiSelect
          label="Media types"
          placeholder={body.mediaTypes?.length ? undefined : "All"}
          searchable
          data={options(schema?.mediaTypes)}
          value={body.mediaTypes ?? []}
          onChange={(mediaTypes) => change({ mediaTypes })}
        />
      </Group>
      <Select
        label="Body"
        allowDeselect={false}
        data={PAYLOADS}
        value={body.payload}
        onChange={(payload) => change({ payload: payload as Api["Payload"] })}
      />
      <Rows<Api["WebhookHeader"]>
        legend="Headers"
        noun="header"
        rows={body.headers ?? []}
        blank={() => ({ name: "" })}
        onChange={(headers) => change({ headers })}
      >
        {(header, replace, name) => (
          <Group grow gap="xs">
            <TextInput
              aria-label={`Name of ${name}`}
              placeholder="Name"
              value={header.name}
              onChange={(event) => replace({ ...header, name: event.target.value })}
            />
            <TextInput
              aria-label={`Value of ${name}`}
              placeholder={webhook?.headerNames.includes(header.name) ? "Unchanged" : "Value, not shown again"}
              autoComplete="off"
              value={header.value ?? ""}
              onChange={(event) => replace({ ...header, value: event.target.value || null })}
            />
          </Group>
        )}
      </Rows>
      <Checkbox
        label="Enabled"
        description="A disabled webhook hears of no changes. What it has pending waits."
        checked={body.enabled ?? true}
        onChange={(event) => change({ enabled: event.target.checked })}
      />
    </FormDialog>
  );
}
