import { Text } from "@mantine/core";
import type { ReactNode } from "react";

export function Figure({ name, children }: { name: string; children: ReactNode }) {
  return (
    <dl style={{ margin: 0 }}>
      <Text component="dt" size="xs" c="dimmed">
        {name}
      </Text>
      <Text component="dd" fw={600} style={{ overflowWrap: "anywhere" }}>
        {children}
      </Text>
    </dl>
  );
}
