import { Button, type ComboboxItem, Group, MultiSelect, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { ChevronDown, ChevronRight } from "lucide-react";
import { useState } from "react";
import { newId } from "../../fields/stored";
import { Rows } from "../forms/Rows";
import { Configuration, type Editing } from "./Configuration";
import { NumberSetting, SwitchSetting } from "./settingInputs";

const MAX_COLUMNS = 100;

/** Where a block may lie in a Block Grid, how large it may be, and the areas within it. */
export function GridBlock({
  of,
  onChange,
  columns,
  blockTypes,
}: Editing & { columns: number; blockTypes: ComboboxItem[] }) {
  const [open, setOpen] = useState(false);
  const editing = { of, onChange };
  const areas = of.parts("areas");
  const blankArea = () =>
    new Configuration({
      key: newId(),
      alias: "",
      columnSpan: Math.ceil((Number(of.text("areaGridColumns")) || columns) / 2),
      rowSpan: 1,
      specifiedAllowance: [],
    });
  return (
    <>
      <Group>
        <SwitchSetting {...editing} name="allowAtRoot" label="Allow at the root" usual />
        <SwitchSetting {...editing} name="allowInAreas" label="Allow in areas" usual />
        <Button
          size="xs"
          variant="subtle"
          aria-expanded={open}
          leftSection={open ? <ChevronDown size={14} /> : <ChevronRight size={14} />}
          onClick={() => setOpen(!open)}
        >
          Size and areas{areas.length > 0 && ` (${areas.length})`}
        </Button>
      </Group>
      {open && (
        <>
          <MultiSelect
            label="Widths in columns"
            description="With none, it takes the whole width."
            data={Array.from({ length: Math.min(columns, MAX_COLUMNS) }, (_, index) => String(index + 1))}
            value={of.parts("columnSpanOptions").map((option) => option.text("columnSpan"))}
            onChange={(spans) =>
              onChange(
                of.with(
                  "columnSpanOptions",
                  spans.map((span) => ({ columnSpan: Number(span) })),
                ),
              )
            }
          />
          <SimpleGrid cols={3}>
            <NumberSetting {...editing} name="rowMinSpan" label="Fewest rows" placeholder="1" />
            <NumberSetting {...editing} name="rowMaxSpan" label="Most rows" placeholder="1" />
            <NumberSetting
              {...editing}
              name="areaGridColumns"
              label="Columns for areas"
              placeholder={String(columns)}
            />
          </SimpleGrid>
          <Rows
            legend="Areas"
            noun="area"
            rows={areas}
            blank={blankArea}
            onChange={(changed) => onChange(of.with("areas", changed))}
          >
            {(area, replace) => <Area of={area} onChange={replace} blockTypes={blockTypes} />}
          </Rows>
        </>
      )}
    </>
  );
}

function Area({ blockTypes, ...editing }: Editing & { blockTypes: ComboboxItem[] }) {
  const { of, onChange } = editing;
  const rules = of.parts("specifiedAllowance");
  const typeOf = (rule: Configuration) => rule.text("elementTypeKey").toLowerCase();

  // An imported rule may have limits of its own, or name a group of blocks instead of a type. Both stay.
  function allow(keys: string[]) {
    const kept = rules.filter((rule) => !typeOf(rule) || keys.includes(typeOf(rule)));
    const added = keys
      .filter((key) => !rules.some((rule) => typeOf(rule) === key))
      .map((elementTypeKey) => ({ elementTypeKey }));
    onChange(of.with("specifiedAllowance", [...kept, ...added]));
  }

  return (
    <Stack gap="xs" mb="sm">
      <SimpleGrid cols={{ base: 2, md: 5 }}>
        <TextInput
          label="Alias"
          required
          withAsterisk={false}
          value={of.text("alias")}
          onChange={(event) => onChange(of.with("alias", event.target.value))}
        />
        <NumberSetting {...editing} name="columnSpan" label="Columns" />
        <NumberSetting {...editing} name="rowSpan" label="Rows" />
        <NumberSetting {...editing} name="minAllowed" label="Fewest blocks" />
        <NumberSetting {...editing} name="maxAllowed" label="Most blocks" />
      </SimpleGrid>
      <MultiSelect
        label="Blocks in this area"
        placeholder={rules.length ? undefined : "Any that is allowed in areas"}
        searchable
        data={blockTypes}
        value={[...new Set(rules.map(typeOf))].filter(Boolean)}
        onChange={allow}
      />
    </Stack>
  );
}
