import {
  Button,
  Checkbox,
  ColorInput,
  ColorSwatch,
  Group,
  MultiSelect,
  Radio,
  Select,
  Switch,
  TagsInput,
} from "@mantine/core";
import type { Api } from "../api/client";
import type { ControlProps } from "./form";
import { entries, isObject, isOn, member, setting, strings, text, unwrap } from "./stored";

/** The data type's items, and whatever is chosen that it no longer offers. */
const options = (type: Api["DataType"], chosen: string[]) =>
  [...new Set([...strings(setting(type, "items")), ...chosen])].filter(Boolean);

export function Toggle({ id, value, onChange }: ControlProps) {
  return <Switch id={id} checked={isOn(value)} onChange={(event) => onChange(event.target.checked)} />;
}

export function Dropdown({ id, label, type, value, onChange }: ControlProps) {
  const chosen = strings(value);
  const shared = {
    id,
    data: options(type, chosen),
    maw: 420,
    clearable: true,
    clearButtonProps: { "aria-label": `Clear ${label}` },
  };
  return isOn(setting(type, "multiple")) ? (
    <MultiSelect {...shared} value={chosen} onChange={onChange} />
  ) : (
    <Select {...shared} value={chosen[0] ?? null} onChange={(one) => onChange(one === null ? null : [one])} />
  );
}

export function Radios({ id, label, type, value, onChange }: ControlProps) {
  return (
    <Group role="radiogroup" aria-label={label}>
      {options(type, [text(value)]).map((option) => (
        <Radio
          key={option}
          name={id}
          label={option}
          checked={option === text(value)}
          onChange={() => onChange(option)}
        />
      ))}
      {text(value) && (
        <Button size="compact-xs" variant="subtle" onClick={() => onChange(null)}>
          Clear
        </Button>
      )}
    </Group>
  );
}

export function Checkboxes({ label, type, value, onChange }: ControlProps) {
  const chosen = strings(value);
  return (
    <Group role="group" aria-label={label}>
      {options(type, chosen).map((option) => (
        <Checkbox
          key={option}
          label={option}
          checked={chosen.includes(option)}
          onChange={(event) =>
            onChange(event.target.checked ? [...chosen, option] : chosen.filter((other) => other !== option))
          }
        />
      ))}
    </Group>
  );
}

export function Tags({ id, value, onChange }: ControlProps) {
  return (
    <TagsInput
      id={id}
      placeholder="Type a tag, then press Enter"
      value={strings(value, /\s*,\s*/)}
      onChange={onChange}
    />
  );
}

/** Older palettes hold each colour's JSON as text in its value. */
function colourOf(stored: unknown): { value: string; label: string } {
  const json = unwrap(stored);
  const inner = unwrap(member(json, "value"));
  if (isObject(inner)) return colourOf(inner);
  const value = text(isObject(json) ? inner : json);
  return { value, label: text(member(json, "label")) || value };
}

const bare = (colour: string) => colour.replace("#", "").toLowerCase();

export function Colours({ label, type, value, onChange }: ControlProps) {
  const chosen = colourOf(value);
  const palette = entries(setting(type, "items")).map(colourOf);
  const isChosen = (colour: { value: string }) => bare(colour.value) === bare(chosen.value);
  return (
    <Group gap="xs" role="group" aria-label={label}>
      {[...palette, ...(chosen.value && !palette.some(isChosen) ? [chosen] : [])].map((colour, index) => (
        <Button
          key={index}
          size="xs"
          variant={isChosen(colour) ? "filled" : "default"}
          aria-pressed={isChosen(colour)}
          leftSection={<ColorSwatch component="span" size={16} color={`#${bare(colour.value)}`} />}
          onClick={() => onChange(isChosen(colour) ? null : colour)}
        >
          {colour.label}
        </Button>
      ))}
    </Group>
  );
}

export function EyeDropper({ id, type, value, onChange }: ControlProps) {
  return (
    <ColorInput
      id={id}
      maw={220}
      fixOnBlur={false}
      format={isOn(setting(type, "showAlpha")) ? "hexa" : "hex"}
      eyeDropperButtonProps={{ "aria-label": "Pick a colour from the screen" }}
      value={colourOf(value).value}
      onChange={onChange}
    />
  );
}
