import { Badge } from "@mantine/core";
import type { Api } from "../api/client";

export const STATES: Record<Api["State"], { name: string; color: string }> = {
  draft: { name: "Not published", color: "gray" },
  published: { name: "Published", color: "green" },
  changed: { name: "Unpublished changes", color: "orange" },
  trashed: { name: "In the recycle bin", color: "red" },
};

export function StateBadge({ state }: { state: Api["State"] }) {
  return (
    <Badge color={STATES[state].color} flex="none">
      {STATES[state].name}
    </Badge>
  );
}
