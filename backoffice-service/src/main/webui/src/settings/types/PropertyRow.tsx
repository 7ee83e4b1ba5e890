import { Anchor, Badge, Box, Code, Group, Paper, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Property, Schema, Type } from "../../api/useSchema";
import { dataTypeName, editorName } from "../dataTypes/editors";
import { nameOf, typesPath } from "./typeOptions";

interface Props {
  schema: Schema;
  property: Property;
  origin?: Type;
  media: boolean;
  /** The buttons, which an inherited property does not get. */
  children: ReactNode;
}

export function PropertyRow({ schema, property, origin, media, children }: Props) {
  const dataType = schema.dataType(property);
  return (
    <Paper withBorder px="sm" py="xs" bg={origin && "gray.0"}>
      <Group gap="xs">
        <Box flex={1} miw={180}>
          <Text size="sm" fw={600}>
            {nameOf(property)} <Code fw={400}>{property.alias}</Code>
          </Text>
          {property.description && (
            <Text size="xs" c="dimmed" lineClamp={1}>
              {property.description}
            </Text>
          )}
        </Box>
        {property.mandatory && <Badge color="orange">Mandatory</Badge>}
        {property.variesByCulture && <Badge color="teal">By language</Badge>}
        <Badge>{dataType ? dataTypeName(dataType) : editorName(property.editor ?? "")}</Badge>
        {origin ? (
          <Anchor component={Link} size="xs" to={`${typesPath(media)}/${origin.id}`}>
            Inherited from {nameOf(origin)}
          </Anchor>
        ) : (
          children
        )}
      </Group>
    </Paper>
  );
}
