import { Box, Button, Fieldset, Group, Stack } from "@mantine/core";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { RowButtons } from "./RowButtons";

interface Props<T> {
  legend: string;
  /** What one row is, such as "crop". */
  noun: string;
  rows: T[];
  onChange: (rows: T[]) => void;
  /** Makes the row that the Add button adds. Without it, `footer` does the adding. */
  blank?: () => T;
  footer?: ReactNode;
  children: (row: T, replace: (row: T) => void, name: string) => ReactNode;
}

/** A list whose rows are edited in place, reordered and removed. */
export function Rows<T>({ legend, noun, rows, onChange, blank, footer, children }: Props<T>) {
  return (
    <Fieldset legend={legend}>
      <Stack gap="sm">
        {rows.map((row, index) => {
          const name = `${noun} ${index + 1}`;
          return (
            <Group key={index} role="group" aria-label={name} wrap="nowrap" align="start">
              <Box flex={1} miw={0}>
                {children(row, (changed) => onChange(rows.with(index, changed)), name)}
              </Box>
              <RowButtons
                name={name}
                first={index === 0}
                last={index === rows.length - 1}
                onMove={(step) => onChange(rows.toSpliced(index, 1).toSpliced(index + step, 0, row))}
                onRemove={() => onChange(rows.toSpliced(index, 1))}
              />
            </Group>
          );
        })}
        {blank && (
          <Button
            variant="default"
            size="xs"
            w="fit-content"
            leftSection={<Plus size={14} />}
            onClick={() => onChange([...rows, blank()])}
          >
            Add {noun}
          </Button>
        )}
        {footer}
      </Stack>
    </Fieldset>
  );
}
