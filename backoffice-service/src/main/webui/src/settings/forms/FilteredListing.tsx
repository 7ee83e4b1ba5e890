import { Text, TextInput } from "@mantine/core";
import { Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Listing } from "../../ui/Listing";

interface Props<T> {
  rows: T[];
  /** What the filter looks in. It also sorts the rows. */
  words: (row: T) => string;
  columns: Record<string, (row: T) => ReactNode>;
  actions?: (row: T) => ReactNode;
  empty: string;
}

/** A sorted table with a filter. */
export function FilteredListing<T>({ rows, words, columns, actions, empty }: Props<T>) {
  const [filter, setFilter] = useState("");
  const shown = rows
    .filter((row) => words(row).toLowerCase().includes(filter.trim().toLowerCase()))
    .sort((a, b) => words(a).localeCompare(words(b)));
  return (
    <div className="sheet">
      {rows.length > 0 && (
        <TextInput
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          maw={320}
          mb="sm"
          leftSection={<Search size={16} />}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={(event) => {
            if (event.key === "Enter") event.preventDefault();
          }}
        />
      )}
      {shown.length === 0 ? (
        <Text c="dimmed" size="sm" ta="center" p="lg">
          {rows.length ? "Nothing matches." : empty}
        </Text>
      ) : (
        <Listing rows={shown} keyOf={(_, index) => index} columns={columns} actions={actions} />
      )}
    </div>
  );
}
