import { Badge, Button, Group, MultiSelect, Paper, Stack, Title } from "@mantine/core";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Property } from "../../api/useSchema";
import { newId } from "../../fields/stored";
import { RowButtons } from "../forms/RowButtons";
import { GroupDialog, type GroupEdit } from "./GroupDialog";
import { type DesignProps, Layout, type PropertyGroup } from "./layout";
import { PropertyDialog } from "./PropertyDialog";
import { PropertyRow } from "./PropertyRow";
import { typeOptions } from "./typeOptions";

/** A type's tabs, groups and properties, in the order that editors will see. */
export function Design({ schema, type, media, onChange }: DesignProps) {
  const layout = new Layout(schema, type, media);
  const [property, setProperty] = useState<Property>();
  const [groupEdit, setGroupEdit] = useState<GroupEdit>();
  const composable = (media ? schema.mediaTypes : schema.types).filter(
    (other) => !schema.composed(other).some((part) => part.id === type.id),
  );

  const addProperty = (group?: PropertyGroup) =>
    setProperty({
      id: newId(),
      alias: "",
      name: "",
      group: group?.alias,
      mandatory: false,
      variesByCulture: type.variesByCulture,
      variesBySegment: false,
    });

  function section(group?: PropertyGroup): ReactNode {
    const properties = layout.propertiesIn(group);
    const tab = group && layout.tabOf(group);
    const siblings = layout.groupsIn(tab);
    const name = group?.name ?? "Properties";
    return (
      <Paper key={group?.alias} withBorder p="md" role="group" aria-label={name}>
        <Stack gap="xs">
          <Group gap="xs">
            <Title order={tab ? 3 : 2}>{name}</Title>
            {group && (
              <Badge color="gray" mr="auto">
                {group.tab ? "Tab" : "Group"}
              </Badge>
            )}
            {group && !layout.origin(group) && (
              <RowButtons
                name={name}
                first={group === siblings[0]}
                last={group === siblings.at(-1)}
                onMove={(step) => onChange(layout.moveGroup(group, step))}
                onEdit={() => setGroupEdit({ group, tab: group.tab, within: tab })}
                onRemove={() => onChange(layout.removeGroup(group))}
              />
            )}
          </Group>
          {properties.map((one) => (
            <PropertyRow key={one.id} schema={schema} property={one} origin={layout.origin(one)} media={media}>
              <RowButtons
                name={one.name ?? one.alias}
                first={one === properties[0]}
                last={one === properties.at(-1)}
                onMove={(step) => onChange(layout.moveProperty(one, step))}
                onEdit={() => setProperty(one)}
                onRemove={() => onChange(layout.removeProperty(one))}
              />
            </PropertyRow>
          ))}
          <Group gap="xs">
            <Button size="xs" variant="light" leftSection={<Plus size={14} />} onClick={() => addProperty(group)}>
              Add property
            </Button>
            {group?.tab && (
              <Button size="xs" variant="subtle" onClick={() => setGroupEdit({ tab: false, within: group })}>
                Add group to {name}
              </Button>
            )}
          </Group>
          {group && layout.groupsIn(group).map(section)}
        </Stack>
      </Paper>
    );
  }

  return (
    <Stack>
      {(layout.groups.length === 0 || layout.propertiesIn().length > 0) && section()}
      {layout.groupsIn().map(section)}
      <Group gap="xs">
        <Button variant="default" onClick={() => setGroupEdit({ tab: true })}>
          Add tab
        </Button>
        <Button variant="default" onClick={() => setGroupEdit({ tab: false })}>
          Add group
        </Button>
      </Group>
      <MultiSelect
        className="sheet"
        label="Compositions"
        description="It inherits the properties of these types."
        searchable
        data={typeOptions(composable, "alias")}
        value={type.compositions ?? []}
        onChange={(compositions) => onChange({ compositions })}
      />
      {property && (
        <PropertyDialog
          schema={schema}
          type={type}
          layout={layout}
          initial={property}
          onDone={(done) => onChange(layout.putProperty(done))}
          onClose={() => setProperty(undefined)}
        />
      )}
      {groupEdit && (
        <GroupDialog layout={layout} edit={groupEdit} onChange={onChange} onClose={() => setGroupEdit(undefined)} />
      )}
    </Stack>
  );
}
