import { Button, type ButtonProps, Group, Table, VisuallyHidden } from "@mantine/core";
import type { Key, ReactNode } from "react";

interface Props<T> {
  rows: T[];
  keyOf: (row: T, index: number) => Key;
  /** Each column's heading, and its cell for a row. */
  columns: Record<string, (row: T) => ReactNode>;
  /** Absent or false where the user may do nothing. */
  actions?: false | ((row: T) => ReactNode);
}

/** A table whose rows may end in buttons. */
export function Listing<T>({ rows, keyOf, columns, actions }: Props<T>) {
  return (
    <Table>
      <Table.Thead>
        <Table.Tr>
          {Object.keys(columns).map((heading) => (
            <Table.Th key={heading}>{heading}</Table.Th>
          ))}
          {actions && (
            <Table.Th pos="relative">
              <VisuallyHidden>Actions</VisuallyHidden>
            </Table.Th>
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, index) => (
          <Table.Tr key={keyOf(row, index)}>
            {Object.entries(columns).map(([heading, cell]) => (
              <Table.Td key={heading}>{cell(row)}</Table.Td>
            ))}
            {actions && (
              <Table.Td>
                <Group gap={4} justify="end" wrap="nowrap">
                  {actions(row)}
                </Group>
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** Its accessible name says which row it is for. */
export function RowButton({ verb, name, ...props }: ButtonProps & { verb: string; name: string; onClick: () => void }) {
  return (
    <Button size="compact-sm" variant="subtle" flex="none" aria-label={`${verb}: ${name}`} {...props}>
      {verb}
    </Button>
  );
}
