import { Group, Pagination, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Loaded } from "./Loaded";

interface Props<T> {
  /** Give the element a key too where this changes, so that it starts on the first page. */
  queryKey: unknown[];
  load: (query: { skip: number; take: number }) => Promise<{ total: number; items: T[] }>;
  empty: string;
  size?: number;
  children: (items: T[]) => ReactNode;
}

export function Paged<T>({ queryKey, load, empty, size = 50, children }: Props<T>) {
  const [page, setPage] = useState(1);
  const query = useQuery({
    queryKey: [...queryKey, "page", page],
    queryFn: () => load({ skip: (page - 1) * size, take: size }),
    placeholderData: keepPreviousData,
  });
  const pages = Math.max(1, Math.ceil((query.data?.total ?? 0) / size));
  if (query.data && page > pages) setPage(pages);
  return (
    <Loaded query={query}>
      {({ total, items }) => (
        <>
          {total === 0 ? (
            <Text c="dimmed" size="sm" ta="center" p="lg">
              {empty}
            </Text>
          ) : (
            children(items)
          )}
          {pages > 1 && (
            <Group justify="space-between" mt="md">
              <Text size="sm" c="dimmed">
                {total.toLocaleString()} in all
              </Text>
              <Pagination
                size="sm"
                total={pages}
                value={page}
                onChange={setPage}
                getControlProps={(control) => ({ "aria-label": `${control} page` })}
              />
            </Group>
          )}
        </>
      )}
    </Loaded>
  );
}
