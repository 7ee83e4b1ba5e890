import { MultiSelect } from "@mantine/core";
import type { Type } from "../../api/useSchema";
import { typeOptions } from "../types/typeOptions";
import type { FormProps } from "./Configuration";
import { ChoiceSetting, Limits } from "./settingInputs";

/** The types that a picker offers, stored with commas between: as ids, or by older versions as aliases. */
export function TypeFilter({ of, onChange, schema, types }: FormProps & { types: Type[] }) {
  const chosen = of
    .text("filter")
    .split(",")
    .map((key) => key.trim())
    .filter(Boolean)
    .map((key) => schema.type(key, types)?.id ?? key);
  return (
    <MultiSelect
      label="Allowed types"
      placeholder={chosen.length ? undefined : "Any"}
      searchable
      data={typeOptions(types, "id")}
      value={[...new Set(chosen)]}
      onChange={(ids) => onChange(of.with("filter", ids.join(",")))}
    />
  );
}

export function TreePickerSettings({ schema, of, onChange }: FormProps) {
  const key = of.keyAmong("startNode", "treeSource");
  const source = of.part(key);
  const entity = source.keyAmong("type", "objectType");
  return (
    <>
      <ChoiceSetting
        of={source}
        name={entity}
        label="Picks from"
        choices={{ content: "Pages", media: "Media" }}
        onChange={(changed) => onChange(of.with(key, changed).with("filter", ""))}
      />
      <TypeFilter
        schema={schema}
        of={of}
        onChange={onChange}
        types={
          source.text(entity).toLowerCase() === "media"
            ? schema.mediaTypes
            : schema.types.filter((type) => !type.element)
        }
      />
      <Limits of={of} onChange={onChange} min="minNumber" max="maxNumber" />
    </>
  );
}
