import { NumberInput, RangeSlider, Slider } from "@mantine/core";
import type { ControlProps } from "./form";
import { editorOf, entries, isObject, isOn, number, setting, text, unwrap } from "./stored";

export function NumberBox({ id, type, value, onChange }: ControlProps) {
  const [min, max] = [number(setting(type, "min")), number(setting(type, "max"))];
  return (
    <NumberInput
      id={id}
      maw={220}
      hideControls
      clampBehavior="none"
      trimLeadingZeroesOnBlur={false}
      allowDecimal={editorOf(type) === "decimal"}
      min={min}
      max={max || undefined}
      step={number(setting(type, "step")) || 1}
      value={text(value)}
      onChange={(typed) => onChange(typed === "" ? null : typed)}
      error={
        (number(value) ?? NaN) < (min ?? -Infinity) || (number(value) ?? NaN) > (max || Infinity)
          ? `This should be ${min ?? "any number"} to ${max || "any number"}.`
          : undefined
      }
    />
  );
}

export function Range({ label, type, value, onChange }: ControlProps) {
  const json = unwrap(value);
  const min = number(setting(type, "minVal")) ?? 0;
  const max = number(setting(type, "maxVal")) || 100;
  const step = number(setting(type, "step")) || 1;
  const [from, to] = (isObject(json) ? [json.from, json.to] : entries(json, /,/)).map(number);
  const scale = { min, max, step, maw: 420, mt: 28, labelAlwaysOn: true };
  return isOn(setting(type, "enableRange")) ? (
    <RangeSlider
      {...scale}
      minRange={0}
      thumbFromLabel={`${label}, from`}
      thumbToLabel={`${label}, to`}
      value={[from ?? min, to ?? from ?? max]}
      onChange={([low, high]) => onChange({ from: low, to: high })}
    />
  ) : (
    <Slider {...scale} thumbLabel={label} value={from ?? min} onChange={onChange} />
  );
}
