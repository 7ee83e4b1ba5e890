import { Checkbox, MultiSelect, Select, Stack, TextInput } from "@mantine/core";
import { useFiles } from "../files/siteFiles";
import type { DesignProps } from "./layout";
import { typeOptions } from "./typeOptions";

/** Where a type's items may be, how they vary and what shows them. */
export function Structure({ schema, type, media, onChange }: DesignProps) {
  const children = media ? schema.mediaTypes : schema.types.filter((other) => !other.element);
  const unsavedSelf = !type.id && type.alias && !schema.type(type.alias, children) ? [type] : [];
  const files = useFiles("templates").data ?? [];
  const allowedTemplates = type.allowedTemplates ?? [];
  const templates = [
    ...new Set([
      ...files.map((file) => (file.path ?? "").replace(/\.html$/, "")),
      ...allowedTemplates,
      type.defaultTemplate ?? "",
    ]),
  ].filter(Boolean);
  return (
    <Stack className="sheet">
      {!media && (
        <>
          <Checkbox
            label="Varies by language"
            description="Then choose which properties do."
            checked={type.variesByCulture}
            onChange={(event) => onChange({ variesByCulture: event.target.checked })}
          />
          <Checkbox
            label="Varies by segment"
            checked={type.variesBySegment}
            onChange={(event) => onChange({ variesBySegment: event.target.checked })}
          />
        </>
      )}
      {!type.element && (
        <>
          <Checkbox
            label="Allowed at the root"
            checked={type.allowedAtRoot ?? true}
            onChange={(event) => onChange({ allowedAtRoot: event.target.checked })}
          />
          <Checkbox
            label="Takes children of any type"
            checked={!type.allowedChildren}
            onChange={(event) => onChange({ allowedChildren: event.target.checked ? null : [] })}
          />
          {type.allowedChildren && (
            <MultiSelect
              label="Allowed children"
              placeholder={type.allowedChildren.length ? undefined : "None"}
              searchable
              data={typeOptions([...children, ...unsavedSelf], "alias")}
              value={type.allowedChildren}
              onChange={(allowedChildren) => onChange({ allowedChildren })}
            />
          )}
        </>
      )}
      {!type.element && !media && (
        <>
          <Select
            label="Default template"
            placeholder={`${type.alias || "alias"}.html if there is one, or else the theme`}
            searchable
            clearable
            data={templates}
            value={type.defaultTemplate || null}
            onChange={(defaultTemplate) => onChange({ defaultTemplate })}
          />
          <MultiSelect
            label="Allowed templates"
            searchable
            data={templates}
            value={allowedTemplates}
            onChange={(chosen) => onChange({ allowedTemplates: chosen })}
          />
        </>
      )}
      <TextInput
        label="Folder"
        description="Keeps related types together in the list."
        value={type.folder ?? ""}
        onChange={(event) => onChange({ folder: event.target.value || null })}
      />
    </Stack>
  );
}
