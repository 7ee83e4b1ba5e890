import { ActionIcon, Group } from "@mantine/core";
import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactNode } from "react";
import { moved } from "./stored";

interface Props<T> {
  list: T[];
  index: number;
  /** What the buttons call the entry. */
  name: string;
  onChange: (list: T[]) => void;
  onRemove?: () => void;
}

export function OrderButtons<T>({ list, index, name, onChange, onRemove }: Props<T>) {
  return (
    <Group gap={0} wrap="nowrap" flex="none">
      {list.length > 1 && (
        <>
          <ActionIcon
            aria-label={`Move ${name} up`}
            disabled={index === 0}
            onClick={() => onChange(moved(list, index, index - 1))}
          >
            <ArrowUp size={15} />
          </ActionIcon>
          <ActionIcon
            aria-label={`Move ${name} down`}
            disabled={index === list.length - 1}
            onClick={() => onChange(moved(list, index, index + 1))}
          >
            <ArrowDown size={15} />
          </ActionIcon>
        </>
      )}
      <ActionIcon aria-label={`Remove ${name}`} onClick={onRemove ?? (() => onChange(list.toSpliced(index, 1)))}>
        <X size={15} />
      </ActionIcon>
    </Group>
  );
}

/** One entry of a list that the editor orders. */
export function Row<T>({ children, ...buttons }: Props<T> & { children: ReactNode }) {
  return (
    <div className="row">
      {children}
      <OrderButtons {...buttons} />
    </div>
  );
}
