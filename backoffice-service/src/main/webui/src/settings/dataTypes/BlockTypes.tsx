import { Select, SimpleGrid, Stack, Text } from "@mantine/core";
import { Rows } from "../forms/Rows";
import { nameOf, typeOptions } from "../types/typeOptions";
import { Configuration, type FormProps } from "./Configuration";
import { GridBlock } from "./GridBlock";
import { TextSetting } from "./settingInputs";

/** The blocks that a Block List, Block Grid or rich text allows. */
export function BlockTypes({ of, onChange, schema, grid = false }: FormProps & { grid?: boolean }) {
  const blocks = of.parts("blocks");
  const elements = typeOptions(
    schema.types.filter((type) => type.element),
    "id",
  );
  const keyOf = (block: Configuration) => block.text("contentElementTypeKey").toLowerCase();
  const used = new Set(blocks.map(keyOf));
  const add = (key: string) =>
    onChange(
      of.with("blocks", [
        ...blocks,
        new Configuration({ contentElementTypeKey: key, ...(grid && { allowAtRoot: true, allowInAreas: true }) }),
      ]),
    );
  const adder = (
    // The key empties its search after each choice.
    <Select
      key={blocks.length}
      label="Add a block type"
      searchable
      selectFirstOptionOnChange
      value={null}
      data={elements.filter(({ value }) => !used.has(value))}
      onChange={(key) => key && add(key)}
      nothingFoundMessage={
        elements.length ? "No other element type matches." : "Make an element type first, under Document types."
      }
    />
  );
  return (
    <Rows
      legend="Allowed blocks"
      noun="block"
      rows={blocks}
      footer={adder}
      onChange={(changed) => onChange(of.with("blocks", changed))}
    >
      {(block, replace) => {
        const type = schema.type(keyOf(block));
        return (
          <Stack key={keyOf(block)} gap="xs" mb="sm">
            <Text fw={600} c={type ? undefined : "red"}>
              {type ? nameOf(type) : "An element type that is gone"}
            </Text>
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              <TextSetting of={block} onChange={replace} name="label" label="Label" placeholder="Such as {=title}" />
              <Select
                label="Settings type"
                placeholder="None"
                searchable
                clearable
                comboboxProps={{ keepMounted: false }}
                data={elements}
                value={block.text("settingsElementTypeKey").toLowerCase() || null}
                onChange={(key) => replace(block.with("settingsElementTypeKey", key))}
              />
            </SimpleGrid>
            {grid && (
              <GridBlock
                of={block}
                onChange={replace}
                columns={Number(of.text("gridColumns")) || 12}
                blockTypes={elements.filter(({ value }) => used.has(value))}
              />
            )}
          </Stack>
        );
      }}
    </Rows>
  );
}
