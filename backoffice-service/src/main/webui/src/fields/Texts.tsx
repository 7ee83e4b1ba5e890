import { Button, CloseButton, Group, Input, JsonInput, Text, Textarea, TextInput } from "@mantine/core";
import { useRef, useState } from "react";
import { AddButton } from "./AddButton";
import type { ControlProps } from "./form";
import { Row } from "./Row";
import { editorOf, number, readable, setting, strings, text, unwrap } from "./stored";

export function TextBox({ id, type, value, onChange }: ControlProps) {
  return (
    <Input
      id={id}
      type={editorOf(type) === "emailaddress" ? "email" : "text"}
      maxLength={number(setting(type, "maxChars")) || undefined}
      value={text(value)}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function TextArea({ id, type, value, onChange }: ControlProps) {
  return (
    <Textarea
      id={id}
      autosize
      minRows={Math.min(number(setting(type, "rows")) || 3, 8)}
      maxLength={number(setting(type, "maxChars")) || undefined}
      value={text(value)}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

const MARKS = {
  Bold: ["**", "**"],
  Italic: ["*", "*"],
  Heading: ["\n## ", "\n"],
  List: ["\n- ", "\n"],
  Link: ["[", "](https://)"],
};

export function Markdown({ id, value, onChange }: ControlProps) {
  const box = useRef<HTMLTextAreaElement>(null);
  const wrap = ([before, after]: string[]) => {
    const area = box.current as HTMLTextAreaElement;
    area.setRangeText(
      `${before}${area.value.slice(area.selectionStart, area.selectionEnd)}${after}`,
      area.selectionStart,
      area.selectionEnd,
      "end",
    );
    area.focus();
    onChange(area.value);
  };
  return (
    <>
      <Button.Group>
        {Object.entries(MARKS).map(([name, marks]) => (
          <Button key={name} size="compact-xs" variant="default" onClick={() => wrap(marks)}>
            {name}
          </Button>
        ))}
      </Button.Group>
      <Textarea
        id={id}
        ref={box}
        autosize
        minRows={6}
        styles={{ input: { fontFamily: "monospace" } }}
        value={text(value)}
        onChange={(event) => onChange(event.target.value)}
      />
    </>
  );
}

export function Lines({ label, type, value, onChange }: ControlProps) {
  const lines = strings(value, /\r?\n/);
  return (
    <>
      {lines.map((line, index) => (
        <Row key={index} list={lines} index={index} name={`line ${index + 1}`} onChange={onChange}>
          <TextInput
            flex={1}
            variant="unstyled"
            autoFocus={!line}
            aria-label={`${label}, line ${index + 1}`}
            value={line}
            onChange={(event) => onChange(lines.with(index, event.target.value))}
          />
        </Row>
      ))}
      {lines.length < (number(setting(type, "max")) || Infinity) && (
        <AddButton to={label} onClick={() => onChange([...lines, ""])}>
          Add a line
        </AddButton>
      )}
    </>
  );
}

export function Label({ value }: ControlProps) {
  return (
    <Text size="sm" c="dimmed">
      {readable(value) || "Nothing"}
    </Text>
  );
}

export function Members({ label, value, onChange }: ControlProps) {
  return (
    <Group gap="xs">
      <Text size="sm" c="dimmed">
        {readable(value) || "Antumbra has no members to pick."}
      </Text>
      {readable(value) && <CloseButton aria-label={`Clear ${label}`} onClick={() => onChange(null)} />}
    </Group>
  );
}

/** The value of a package's editor, which Antumbra keeps without knowing its meaning. */
export function Unknown(props: ControlProps) {
  const [typed, setTyped] = useState(
    typeof props.value === "object" && props.value !== null ? JSON.stringify(props.value, null, 2) : undefined,
  );
  if (typed === undefined)
    return (
      <Textarea
        id={props.id}
        autosize
        value={text(props.value)}
        onChange={(event) => props.onChange(event.target.value)}
      />
    );
  const change = (json: string) => {
    setTyped(json);
    if (unwrap(json) !== json || !json.trim()) props.onChange(json.trim() ? unwrap(json) : null);
  };
  return (
    <JsonInput
      id={props.id}
      autosize
      maxRows={16}
      validationError="This is not JSON, so it is not saved."
      value={typed}
      onChange={change}
    />
  );
}
