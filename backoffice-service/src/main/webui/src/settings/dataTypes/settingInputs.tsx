import { Checkbox, NumberInput, Select, SimpleGrid, TextInput } from "@mantine/core";
import type { Editing } from "./Configuration";

interface Props extends Editing {
  name: string;
  label: string;
  description?: string;
  placeholder?: string;
}

export function TextSetting({ of, onChange, name, ...words }: Props) {
  return (
    <TextInput {...words} value={of.text(name)} onChange={(event) => onChange(of.with(name, event.target.value))} />
  );
}

/** `signed` also allows fractions. */
export function NumberSetting({ of, onChange, name, signed = false, ...words }: Props & { signed?: boolean }) {
  // Half a number, such as "-" or "1.", comes as text. Leaving the field settles it.
  const settle = () => {
    const number = parseFloat(of.text(name));
    if (typeof of.get(name) === "string") onChange(of.with(name, Number.isNaN(number) ? null : number));
  };
  const value = of.get(name);
  return (
    <NumberInput
      {...words}
      hideControls
      allowDecimal={signed}
      allowNegative={signed}
      trimLeadingZeroesOnBlur={false}
      value={typeof value === "number" ? value : of.text(name)}
      onBlur={settle}
      onChange={(typed) => onChange(of.with(name, typed === "" ? null : typed))}
    />
  );
}

export function SwitchSetting({ of, onChange, name, usual = false, ...words }: Props & { usual?: boolean }) {
  return (
    <Checkbox
      {...words}
      checked={of.get(name) == null ? usual : of.isOn(name)}
      onChange={(event) => onChange(of.with(name, event.target.checked))}
    />
  );
}

export function ChoiceSetting({ of, onChange, name, choices, ...words }: Props & { choices: Record<string, string> }) {
  const value = of.text(name);
  const data = Object.entries(value in choices || !value ? choices : { ...choices, [value]: value }).map(
    ([key, label]) => ({ value: key, label }),
  );
  return (
    <Select
      {...words}
      allowDeselect={false}
      data={data}
      value={value || data[0]?.value}
      onChange={(chosen) => onChange(of.with(name, chosen))}
    />
  );
}

/** How many entries a value may have. */
export function Limits({ min = "min", max = "max", ...editing }: Editing & { min?: string; max?: string }) {
  return (
    <SimpleGrid cols={2}>
      <NumberSetting {...editing} name={min} label="At least" placeholder="No limit" />
      <NumberSetting {...editing} name={max} label="At most" placeholder="No limit" />
    </SimpleGrid>
  );
}

export function ValidationLimit({ of, onChange }: Editing) {
  return <Limits of={of.part("validationLimit")} onChange={(limit) => onChange(of.with("validationLimit", limit))} />;
}
