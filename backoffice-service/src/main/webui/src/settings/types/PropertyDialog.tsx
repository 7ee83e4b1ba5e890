import { Button, Checkbox, Group, Select, SimpleGrid, Textarea, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Property, Schema, Type } from "../../api/useSchema";
import { FormDialog } from "../../ui/FormDialog";
import { DataTypeDialog } from "../dataTypes/DataTypeDialog";
import { dataTypeName, editorOptions, isPlain } from "../dataTypes/editors";
import { same } from "../forms/identifiers";
import { NameAndAlias } from "../forms/NameAndAlias";
import type { Layout } from "./layout";

interface Props {
  schema: Schema;
  type: Type;
  layout: Layout;
  initial: Property;
  onDone: (property: Property) => void;
  onClose: () => void;
}

export function PropertyDialog({ schema, type, layout, initial, onDone, onClose }: Props) {
  const [property, setProperty] = useState(initial);
  const [configuring, setConfiguring] = useState(false);
  const change = (changes: Partial<Property>) => setProperty((current) => ({ ...current, ...changes }));
  const text = (key: "description" | "pattern" | "patternMessage" | "mandatoryMessage") => ({
    value: property[key] ?? "",
    onChange: (event: { target: { value: string } }) => change({ [key]: event.target.value || null }),
  });
  const fresh = !initial.alias;
  const taken = layout.properties.some((other) => other.id !== property.id && same(other.alias, property.alias));
  const dataType = schema.dataType(property);
  const configured = dataType && !isPlain(dataType) ? dataType : undefined;
  const editors = editorOptions(configured ? undefined : property.editor);
  const dataTypes = schema.dataTypes
    .filter((one) => !isPlain(one))
    .map((one) => ({ value: one.id, label: dataTypeName(one) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const groups = layout.groups.map((group) => ({
    value: group.alias,
    label: [layout.tabOf(group)?.name, group.name].filter(Boolean).join(" / "),
  }));

  function choose(value: string | null) {
    const chosen = schema.dataTypes.find((one) => one.id === value);
    change({ dataType: chosen?.id ?? null, editor: chosen?.editor ?? value });
  }

  // In this dialog's place, since Escape would close both of two.
  if (configuring) {
    return (
      <DataTypeDialog
        schema={schema}
        initial={configured ?? { name: property.name ?? "", editor: property.editor ?? "" }}
        onSaved={(id, editor) => change({ dataType: id, editor })}
        onClose={() => setConfiguring(false)}
      />
    );
  }
  return (
    <FormDialog
      title={fresh ? "Add property" : "Edit property"}
      submit={fresh ? "Add" : "Apply"}
      size="lg"
      disabled={taken || !property.editor}
      onSubmit={async () => onDone(property)}
      onClose={onClose}
    >
      <NameAndAlias
        value={property}
        fresh={fresh}
        error={taken ? "Another property has this alias." : undefined}
        onChange={change}
      />
      <Group align="end" gap="xs">
        <Select
          label="Editor"
          flex={1}
          searchable
          selectFirstOptionOnChange
          allowDeselect={false}
          nothingFoundMessage="Nothing matches."
          data={[
            { group: "Plain editors", items: editors },
            { group: "Data types", items: dataTypes },
          ]}
          value={configured?.id ?? property.editor ?? null}
          onChange={choose}
        />
        <Button variant="default" disabled={!property.editor} onClick={() => setConfiguring(true)}>
          Configure
        </Button>
      </Group>
      <Textarea label="Description" autosize {...text("description")} />
      {groups.length > 0 && (
        <Select
          label="Tab or group"
          placeholder="None"
          data={groups}
          value={layout.group(property.group)?.alias ?? null}
          onChange={(group) => change({ group })}
        />
      )}
      <Checkbox
        label="Mandatory"
        checked={property.mandatory}
        onChange={(event) => change({ mandatory: event.target.checked })}
      />
      {property.mandatory && <TextInput label="Message when it is empty" {...text("mandatoryMessage")} />}
      {(type.variesByCulture || property.variesByCulture) && (
        <Checkbox
          label="Varies by language"
          checked={property.variesByCulture}
          onChange={(event) => change({ variesByCulture: event.target.checked })}
        />
      )}
      {(type.variesBySegment || property.variesBySegment) && (
        <Checkbox
          label="Varies by segment"
          checked={property.variesBySegment}
          onChange={(event) => change({ variesBySegment: event.target.checked })}
        />
      )}
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput label="Pattern" placeholder="A regular expression" spellCheck={false} {...text("pattern")} />
        {property.pattern && <TextInput label="Message when it does not match" {...text("patternMessage")} />}
      </SimpleGrid>
    </FormDialog>
  );
}
