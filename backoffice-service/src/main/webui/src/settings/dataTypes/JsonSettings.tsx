import { Textarea } from "@mantine/core";
import { useState } from "react";
import { isObject } from "../../fields/stored";
import { Configuration, type Editing } from "./Configuration";

const MALFORMED = "This is not a JSON object.";

function parsed(text: string): Configuration | undefined {
  try {
    const json: unknown = JSON.parse(text || "{}");
    return isObject(json) ? new Configuration(json) : undefined;
  } catch {
    return undefined;
  }
}

/** For an editor that is not built in, whose settings we cannot know. */
export function JsonSettings({ of, onChange }: Editing) {
  const [text, setText] = useState(() => JSON.stringify(of.json, null, 2));
  return (
    <Textarea
      label="Configuration"
      description="This editor is not built in, so its settings are JSON."
      autosize
      minRows={4}
      spellCheck={false}
      styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)" } }}
      value={text}
      error={!parsed(text) && MALFORMED}
      onChange={({ target }) => {
        const configuration = parsed(target.value);
        setText(target.value);
        // Keeps the form from saving the last text that did parse.
        target.setCustomValidity(configuration ? "" : MALFORMED);
        if (configuration) onChange(configuration);
      }}
    />
  );
}
