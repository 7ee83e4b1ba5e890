import "./fields.css";
import { Stack, Text } from "@mantine/core";
import { use } from "react";
import type { Property, Schema, Type } from "../api/useSchema";
import { Field } from "./Field";
import { FormContext } from "./form";
import { tabsOf } from "./sections";

interface Props {
  schema: Schema;
  type: Type;
  values: Record<string, unknown>;
  onChange: (alias: string, value: unknown) => void;
  omit?: (property: Property) => boolean;
  readOnly?: boolean;
}

/** All of a type's properties in one column, as for a block or a media item. */
export function PropertiesForm({ schema, type, values, onChange, omit, readOnly = false }: Props) {
  const form = use(FormContext) ?? { schema, culture: schema.defaultCulture, readOnly, strict: true };
  const groups = tabsOf(schema, type, omit).flatMap((tab) =>
    tab.groups.map((group) => ({ ...group, name: group.name || tab.name })),
  );
  return (
    <FormContext value={form}>
      <Stack>
        {groups.map((group, index) => (
          <Stack key={index} role="group" aria-label={group.name}>
            {groups.length > 1 && <Text className="group-name">{group.name}</Text>}
            {group.properties.map((property) => (
              <Field
                key={property.alias}
                property={property}
                value={values[property.alias]}
                onChange={(value) => onChange(property.alias, value)}
              />
            ))}
          </Stack>
        ))}
      </Stack>
    </FormContext>
  );
}
