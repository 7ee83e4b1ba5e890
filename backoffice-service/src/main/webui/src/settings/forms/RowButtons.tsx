import { ActionIcon, Group } from "@mantine/core";
import { ArrowDown, ArrowUp, Pencil, Trash2 } from "lucide-react";

export type Step = -1 | 1;

interface Props {
  name: string;
  first?: boolean;
  last?: boolean;
  onMove?: (step: Step) => void;
  onEdit?: () => void;
  onRemove?: () => void;
}

export function RowButtons({ name, first, last, onMove, onEdit, onRemove }: Props) {
  return (
    <Group gap={2} wrap="nowrap" justify="end" flex="none">
      {onMove && (
        <ActionIcon aria-label={`Move ${name} up`} disabled={first} bg="none" onClick={() => onMove(-1)}>
          <ArrowUp size={16} />
        </ActionIcon>
      )}
      {onMove && (
        <ActionIcon aria-label={`Move ${name} down`} disabled={last} bg="none" onClick={() => onMove(1)}>
          <ArrowDown size={16} />
        </ActionIcon>
      )}
      {onEdit && (
        <ActionIcon aria-label={`Edit ${name}`} onClick={onEdit}>
          <Pencil size={16} />
        </ActionIcon>
      )}
      {onRemove && (
        <ActionIcon aria-label={`Remove ${name}`} onClick={onRemove}>
          <Trash2 size={16} />
        </ActionIcon>
      )}
    </Group>
  );
}
