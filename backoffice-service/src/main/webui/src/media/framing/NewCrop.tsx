import { Button, Group, NumberInput, TextInput } from "@mantine/core";
import { type KeyboardEvent, useState } from "react";
import type { Api } from "../../api/client";

const SIDE = {
  size: "xs",
  w: 90,
  min: 1,
  max: 4999,
  allowDecimal: false,
  allowNegative: false,
  hideControls: true,
} as const;

/** Not a form of its own, as it may lie within one. */
export function NewCrop({ crops, onAdd }: { crops: Api["Crop"][]; onAdd: (crop: Api["Crop"]) => void }) {
  const [open, setOpen] = useState(false);
  const [name, setName] = useState("");
  const [width, setWidth] = useState<number | string>(1200);
  const [height, setHeight] = useState<number | string>(800);
  if (!open)
    return (
      <Group>
        <Button size="xs" variant="default" onClick={() => setOpen(true)}>
          New crop
        </Button>
      </Group>
    );

  const crop = { alias: name.trim(), width: Number(width), height: Number(height) };
  const taken = crops.some(({ alias }) => alias.toLowerCase() === crop.alias.toLowerCase());
  const complete = crop.alias !== "" && !taken && crop.width > 0 && crop.height > 0;

  function add() {
    onAdd(crop);
    setName("");
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (complete) add();
  }

  return (
    <Group gap="xs" align="end">
      <TextInput
        size="xs"
        label="Crop name"
        autoFocus
        value={name}
        error={taken && "Another crop has this name."}
        inputWrapperOrder={["label", "error", "input"]}
        onChange={(event) => setName(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <NumberInput {...SIDE} label="Width" value={width} onChange={setWidth} onKeyDown={onKeyDown} />
      <NumberInput {...SIDE} label="Height" value={height} onChange={setHeight} onKeyDown={onKeyDown} />
      <Button size="xs" disabled={!complete} onClick={add}>
        Add crop
      </Button>
      <Button size="xs" variant="default" onClick={() => setOpen(false)}>
        Cancel
      </Button>
    </Group>
  );
}
