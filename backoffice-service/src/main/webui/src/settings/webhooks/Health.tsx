import { Badge, Group } from "@mantine/core";
import type { Api } from "../../api/client";
import { STATES } from "./webhooks";

/** Whether a webhook is on, and what in its log needs a look. */
export function Health({ webhook }: { webhook: Api["Webhook"] }) {
  return (
    <Group gap="xs">
      <Badge color={webhook.enabled ? "green" : "gray"}>{webhook.enabled ? "Enabled" : "Disabled"}</Badge>
      {(["pending", "abandoned", "missed"] as const)
        .filter((state) => webhook[state] > 0)
        .map((state) => (
          <Badge key={state} color={STATES[state].color}>
            {state === "missed" ? "Missed changes" : `${webhook[state].toLocaleString()} ${state}`}
          </Badge>
        ))}
    </Group>
  );
}
