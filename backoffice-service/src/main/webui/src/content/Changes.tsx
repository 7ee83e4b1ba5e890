import { Text } from "@mantine/core";
import { diffWords } from "diff";
import { readable } from "../fields/stored";

/** How one value became another, word by word. */
export function Changes({ before, after }: { before: unknown; after: unknown }) {
  const [old, now] = [readable(before), readable(after)];
  if (old === now)
    return (
      <Text size="sm" c="dimmed">
        The words are the same. Formatting, order or picks differ.
      </Text>
    );
  const parts = diffWords(old, now, { timeout: 500 }) ?? [
    { value: old, removed: true, added: false },
    { value: now, added: true, removed: false },
  ];
  return (
    <p className="changes">
      {parts.map(({ value, added, removed }, index) =>
        added ? (
          <ins key={index}>{value}</ins>
        ) : removed ? (
          <del key={index}>{value}</del>
        ) : value.length > 300 ? (
          `${value.slice(0, 120)} … ${value.slice(-120)}`
        ) : (
          value
        ),
      )}
    </p>
  );
}
