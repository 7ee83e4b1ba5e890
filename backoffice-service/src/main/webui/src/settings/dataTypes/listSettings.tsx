import { ColorInput, SimpleGrid, TextInput } from "@mantine/core";
import { Rows } from "../forms/Rows";
import { isObject } from "../../fields/stored";
import { Configuration, type Editing } from "./Configuration";
import { NumberSetting, TextSetting } from "./settingInputs";

/** Texts. Umbraco 13 and before store each as `{id, value}`, and such a list keeps that form. */
export function Items({
  of,
  onChange,
  name = "items",
  legend = "Options",
  noun = "option",
}: Editing & { name?: string; legend?: string; noun?: string }) {
  const rows = of.list(name);
  const blank = () =>
    rows.some(isObject)
      ? { id: Math.max(0, ...of.parts(name).map((item) => Number(item.text("id")) || 0)) + 1, value: "" }
      : "";
  return (
    <Rows legend={legend} noun={noun} rows={rows} blank={blank} onChange={(items) => onChange(of.with(name, items))}>
      {(row, replace, label) => {
        const item = isObject(row) ? new Configuration(row) : undefined;
        return (
          <TextInput
            aria-label={`Text of ${label}`}
            required
            value={item?.text("value") ?? String(row)}
            onChange={({ target }) => replace(item?.with("value", target.value) ?? target.value)}
          />
        );
      }}
    </Rows>
  );
}

/** A colour as `{value, label}`. Older versions store bare digits, or that object within `value`, even as text. */
function colourOf(stored: unknown): Configuration {
  if (!isObject(stored)) return new Configuration({ value: stored });
  const item = new Configuration(stored);
  let inner = item.part("value");
  try {
    if (item.text("value").startsWith("{")) inner = new Configuration(JSON.parse(item.text("value")));
  } catch {
    return item;
  }
  return inner.text("value") ? item.with("value", inner.text("value")).with("label", inner.text("label")) : item;
}

export function Colours({ of, onChange }: Editing) {
  return (
    <Rows<unknown>
      legend="Colours"
      noun="colour"
      rows={of.list("items")}
      blank={() => ({ value: "000000", label: "" })}
      onChange={(items) => onChange(of.with("items", items))}
    >
      {(row, replace) => {
        const colour = colourOf(row);
        return (
          <SimpleGrid cols={2}>
            <ColorInput
              label="Colour"
              withEyeDropper={false}
              value={`#${colour.text("value").replace("#", "")}`}
              onChange={(value) => replace(colour.with("value", value.replaceAll("#", "")))}
            />
            <TextSetting of={colour} onChange={replace} name="label" label="Label" />
          </SimpleGrid>
        );
      }}
    </Rows>
  );
}

export function Crops({ of, onChange }: Editing) {
  return (
    <Rows
      legend="Crops"
      noun="crop"
      rows={of.parts("crops")}
      blank={() => new Configuration({ alias: "", width: 800, height: 600 })}
      onChange={(crops) => onChange(of.with("crops", crops))}
    >
      {(crop, replace) => (
        <SimpleGrid cols={{ base: 2, sm: 4 }}>
          <TextInput
            label="Alias"
            required
            withAsterisk={false}
            value={crop.text("alias")}
            onChange={(event) => replace(crop.with("alias", event.target.value))}
          />
          <TextSetting of={crop} onChange={replace} name="label" label="Label" />
          <NumberSetting of={crop} onChange={replace} name="width" label="Width" />
          <NumberSetting of={crop} onChange={replace} name="height" label="Height" />
        </SimpleGrid>
      )}
    </Rows>
  );
}
