import { Group, Input, Select } from "@mantine/core";
import { ZONE } from "../ui/time";
import type { ControlProps } from "./form";
import { editorOf, isObject, member, setting, text, unwrap } from "./stored";

/** The classic picker's value has no zone, so it is shown as it is stored. */
export function ClassicDate({ id, type, value, onChange }: ControlProps) {
  const timed = /H/i.test(text(setting(type, "format")) || "H");
  const shown = text(value)
    .replace(" ", "T")
    .replace(/^.{10}$/, "$&T00:00");
  return (
    <Input
      id={id}
      maw={260}
      type={timed ? "datetime-local" : "date"}
      max="9999-12-31T23:59"
      value={shown.slice(0, timed ? 16 : 10)}
      onChange={(event) => onChange(event.target.value || null)}
    />
  );
}

/** The offset that a zone has at a local time, such as "+02:00". */
function offsetAt(local: string, timeZone: string): string {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  const at = (time: string) => /[+-]\d\d:\d\d/.exec(format.format(new Date(time)))?.[0] ?? "+00:00";
  return at(local + at(`${local}Z`));
}

export function ZonedDate({ id, label, type, value, onChange }: ControlProps) {
  const json = unwrap(value);
  const stored = text(isObject(json) ? member(json, "date") : json);
  const local = stored.slice(0, 16);
  const editor = editorOf(type);
  if (editor === "timeonly")
    return (
      <Input
        id={id}
        maw={160}
        type="time"
        value={/\d\d:\d\d/.exec(stored)?.[0] ?? ""}
        onChange={(event) => onChange(event.target.value || null)}
      />
    );
  if (editor === "dateonly")
    return (
      <Input
        id={id}
        maw={260}
        type="date"
        value={local.slice(0, 10)}
        onChange={(event) => onChange(event.target.value || null)}
      />
    );
  const zoned = editor === "datetimewithtimezone";
  const zones = ["UTC", ...Intl.supportedValuesOf("timeZone")];
  const zone = text(member(json, "timeZone")) || (stored ? "UTC" : ZONE);
  const change = (time: string, timeZone: string) =>
    onChange(!time ? null : zoned ? { date: `${time}:00${offsetAt(time, timeZone)}`, timeZone } : time);
  return (
    <Group gap="xs">
      <Input
        id={id}
        w={260}
        type="datetime-local"
        max="9999-12-31T23:59"
        value={local}
        onChange={(event) => change(event.target.value, zone)}
      />
      {zoned && (
        <Select
          aria-label={`${label}, time zone`}
          searchable
          limit={50}
          disabled={!local}
          data={[...new Set([zone, ...zones])]}
          value={zone}
          onChange={(other) => other && change(local, other)}
        />
      )}
    </Group>
  );
}
