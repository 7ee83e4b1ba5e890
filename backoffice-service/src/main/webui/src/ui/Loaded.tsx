import { Alert, Center, Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

/** Shows a query's data, or that it is loading, or why it failed. Data that was loaded once stays. */
export function Loaded<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) return children(query.data);
  if (query.error)
    return (
      <Alert color="red" m="sm">
        {query.error.message}
      </Alert>
    );
  return (
    <Center p="lg" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}
