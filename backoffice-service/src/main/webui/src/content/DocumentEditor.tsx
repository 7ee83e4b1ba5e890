import {
  Anchor,
  Badge,
  Breadcrumbs,
  Button,
  Group,
  Select,
  Stack,
  Tabs,
  Text,
  TextInput,
  Title,
  VisuallyHidden,
} from "@mantine/core";
import { useDocumentTitle, useHotkeys, useLocalStorage } from "@mantine/hooks";
import { CircleAlert, Eye } from "lucide-react";
import { useEffect, useState, useSyncExternalStore } from "react";
import { Link, useSearchParams } from "react-router";
import { Refusal } from "../api/client";
import type { Schema, Type } from "../api/useSchema";
import { holdsFault } from "../fields/faults";
import { Field } from "../fields/Field";
import { FormContext } from "../fields/form";
import { type Tab, tabsOf } from "../fields/sections";
import { text } from "../fields/stored";
import { useMe } from "../session/me";
import { complain } from "../ui/useAction";
import { ChildList } from "./ChildList";
import { type Draft, NAME } from "./Draft";
import { DraftNotices } from "./DraftNotices";
import { History } from "./History";
import { Info } from "./Info";
import { PageMenu } from "./PageMenu";
import { Preview } from "./Preview";
import { Publishing } from "./Publishing";
import { StateBadge } from "./StateBadge";
import { useAncestors } from "./Tree";

const WATCH = 4000;

function useDraft(draft: Draft) {
  useSyncExternalStore(draft.subscribe, () => draft.version);
  useHotkeys([["mod+S", () => void draft.save()]], [], true);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || void draft.refresh(), WATCH);
    return () => {
      clearInterval(timer);
      void draft.save();
    };
  }, [draft]);
}

function Languages({ draft, schema }: { draft: Draft; schema: Schema }) {
  const [, setParameters] = useSearchParams();
  const { draftVariants, publishedVariants } = draft.document;
  const noteOn = (culture: string) => {
    const has = (variant: { culture?: string | null }) => (variant.culture ?? schema.defaultCulture) === culture;
    return publishedVariants.some(has) ? "" : draftVariants.some(has) ? " (draft)" : " (not written)";
  };
  return (
    <Select
      aria-label="Language"
      w={230}
      allowDeselect={false}
      data={schema.languages.map(({ culture, name }) => ({ value: culture, label: name + noteOn(culture) }))}
      value={draft.culture}
      onChange={(culture) => culture && setParameters({ culture })}
    />
  );
}

export function DocumentEditor({ draft, schema }: { draft: Draft; schema: Schema }) {
  useDraft(draft);
  const me = useMe();
  const [parameters, setParameters] = useSearchParams();
  const [previewing, setPreviewing] = useLocalStorage({
    key: "preview",
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const [strict, setStrict] = useState(false);
  const [refused, setRefused] = useState<{ alias: string; reason: string; value: unknown }>();
  const { document: page, fields, culture } = draft;
  const ancestors = useAncestors(page.id).data ?? [];
  const name = text(fields[NAME]);
  useDocumentTitle(`${name} · Antumbra`);
  const type = schema.type(page.contentType) ?? ({ alias: page.contentType } as Type);
  const tabs = tabsOf(schema, type);
  const multilingual = type.variesByCulture && schema.languages.length > 1;
  const readOnly = page.state === "trashed";
  const tab = parameters.get("tab") ?? (tabs.length ? "0" : "children");
  const show = (other: string | null) =>
    setParameters({ ...Object.fromEntries(parameters), tab: other ?? "0" }, { replace: true });
  const propertiesOf = ({ groups }: Tab) => groups.flatMap((group) => group.properties);
  const refusalOf = (alias: string) =>
    draft.refusals.get(alias) ??
    (refused?.alias === alias && refused.value === fields[alias] ? refused.reason : undefined);
  const isFaulty = (own: Tab) =>
    propertiesOf(own).some(
      (property) =>
        refusalOf(property.alias) || (strict && holdsFault(schema, culture, property, fields[property.alias])),
    );

  const onRefusal = (error: Error) => {
    const alias =
      error instanceof Refusal && error.field?.startsWith("values.") && error.message.includes(page.id)
        ? error.field.split(".")[1]
        : undefined;
    if (!alias) return complain(error);
    setStrict(true);
    const property = schema.properties(type).find((other) => other.alias === alias);
    // The form marks most faults by itself, and closer to their cause.
    if (!property || !holdsFault(schema, culture, property, fields[alias]))
      setRefused({
        alias,
        reason: (error as Refusal).reason.replace(/ \(document [^)]*\)$/, ""),
        value: fields[alias],
      });
    show(
      `${Math.max(
        0,
        tabs.findIndex((own) => propertiesOf(own).some((property) => property.alias === alias)),
      )}`,
    );
    complain("The page was not published. See to the marked fields first.");
    setTimeout(() => document.querySelector(".field [role=alert]")?.scrollIntoView({ block: "center" }), 100);
  };

  return (
    <FormContext value={{ schema, culture, readOnly, strict }}>
      <Tabs className="editor" value={tab} onChange={show} keepMounted={false}>
        <div className="editor-head">
          <VisuallyHidden>
            <Title order={1}>{name || "New translation"}</Title>
          </VisuallyHidden>
          <Group gap="xs" mih={24}>
            <Breadcrumbs fz="sm" separatorMargin={6} mr="auto">
              {ancestors.map((above) => (
                <Anchor key={above.id} component={Link} to={`/content/${above.id}`} size="sm">
                  {above.name}
                </Anchor>
              ))}
              <Text size="sm" c="dimmed">
                {type.name}
              </Text>
            </Breadcrumbs>
            <Text size="xs" c={draft.trouble ? "red" : "dimmed"} role="status">
              {!draft.dirty
                ? "All changes saved"
                : draft.trouble || draft.conflicts.size || draft.refusals.size
                  ? "Not saved"
                  : "Saving…"}
            </Text>
            {page.protected && <Badge color="yellow">Protected</Badge>}
            <StateBadge
              state={
                page.state !== "trashed" &&
                page.culture &&
                !page.publishedVariants.some((variant) => (variant.culture ?? schema.defaultCulture) === culture)
                  ? "draft"
                  : page.state
              }
            />
          </Group>
          <Group gap="xs" align="start">
            <TextInput
              aria-label="Name"
              placeholder={page.draftVariants[0]?.name}
              className="editor-name"
              readOnly={readOnly}
              error={draft.refusals.get(NAME)}
              value={name}
              onChange={(event) => draft.set(NAME, event.target.value)}
            />
            {multilingual && <Languages draft={draft} schema={schema} />}
            {me.siteUrl && !readOnly && (
              <Button
                variant={previewing ? "light" : "default"}
                aria-pressed={previewing}
                leftSection={<Eye size={16} />}
                onClick={() => setPreviewing(!previewing)}
              >
                Preview
              </Button>
            )}
            {me.publishes && !readOnly && <Publishing draft={draft} onRefusal={onRefusal} />}
            <PageMenu draft={draft} />
          </Group>
          <Tabs.List>
            {tabs.map((own, index) => (
              <Tabs.Tab
                key={index}
                value={`${index}`}
                rightSection={isFaulty(own) && <CircleAlert size={14} color="#b01e1e" aria-label="has faults" />}
              >
                {own.name}
              </Tabs.Tab>
            ))}
            <Tabs.Tab value="children" ml="auto">
              Child pages
            </Tabs.Tab>
            <Tabs.Tab value="history">History</Tabs.Tab>
            <Tabs.Tab value="info">Info</Tabs.Tab>
          </Tabs.List>
        </div>
        <div className="editor-body">
          <div className="editor-form">
            <DraftNotices
              draft={draft}
              nameOf={(field) =>
                field === NAME
                  ? "Name"
                  : (schema.properties(type).find((property) => property.alias === field)?.name ?? field)
              }
            />
            {tabs.map((own, index) => (
              <Tabs.Panel key={index} value={`${index}`}>
                <Stack>
                  {own.groups.map((group, place) => (
                    <Stack key={place} className="sheet" gap="lg">
                      {group.name && group.name !== own.name && <Title order={2}>{group.name}</Title>}
                      {group.properties.map((property) => (
                        <Field
                          key={`${property.alias} ${draft.epochs[property.alias]}`}
                          property={property}
                          value={fields[property.alias]}
                          refusal={refusalOf(property.alias)}
                          note={multilingual && !property.variesByCulture ? "Shared by all languages." : undefined}
                          onChange={(value) => draft.set(property.alias, value)}
                        />
                      ))}
                    </Stack>
                  ))}
                </Stack>
              </Tabs.Panel>
            ))}
            <Tabs.Panel value="children" className="sheet">
              <ChildList parentId={page.id} />
            </Tabs.Panel>
            <Tabs.Panel value="history">
              <History draft={draft} properties={schema.properties(type)} />
            </Tabs.Panel>
            <Tabs.Panel value="info">
              <Info page={page} type={type} />
            </Tabs.Panel>
          </div>
          {previewing && me.siteUrl && !readOnly && <Preview page={page} siteUrl={me.siteUrl} />}
        </div>
      </Tabs>
    </FormContext>
  );
}
