import { Alert, Badge, Button, Group, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { Crown } from "lucide-react";
import type { Api } from "../api/client";
import { when } from "../ui/time";
import { Figure } from "./Figure";
import { LagChart } from "./LagChart";
import type { LagSample } from "./useLagHistory";

type Node = Api["NodeStatus"];

const COLOURS: Record<string, string> = {
  serving: "green",
  following: "green",
  starting: "blue",
  rebuilding: "yellow",
  stalled: "red",
  unreachable: "red",
};

export const isReplica = (node: Node) => node.service === "delivery";

export const isSilent = (node: Node) => node.state === "stopped" || node.state === "unreachable";

interface Props {
  node: Node;
  leads: boolean;
  samples: LagSample[];
  now: number;
  onRebuild?: () => void;
}

export function NodeCard({ node, leads, samples, now, onRebuild }: Props) {
  return (
    <Stack component="section" className="sheet" gap="sm" aria-label={node.name}>
      <div>
        <Group justify="space-between" gap="xs">
          <Title order={2} style={{ overflowWrap: "anywhere" }}>
            {node.name}
          </Title>
          <Group gap={4}>
            {leads && <Badge leftSection={<Crown size={12} />}>Leader</Badge>}
            <Badge color={COLOURS[node.state] ?? "gray"} tt="capitalize">
              {node.state}
            </Badge>
          </Group>
        </Group>
        <Text size="sm" c="dimmed">
          {isReplica(node) ? "Replica" : "Backoffice"} · {node.role} · {node.version}
        </Text>
      </div>
      {isReplica(node) ? (
        <>
          <SimpleGrid cols={3}>
            <Figure name="Position">{node.position?.toLocaleString() ?? "None"}</Figure>
            <Figure name="Lag">{node.lag?.toLocaleString() ?? "Unknown"}</Figure>
            <Figure name="Digest">
              {node.digestMatches == null ? (
                "Unchecked"
              ) : (
                <Text span inherit c={node.digestMatches ? "green" : "red"} title={node.digest ?? undefined}>
                  {node.digestMatches ? "Matches" : "Differs"}
                </Text>
              )}
            </Figure>
          </SimpleGrid>
          <LagChart samples={samples} now={now} />
        </>
      ) : (
        <>
          <Figure name="Position">{node.position?.toLocaleString() ?? "None"}</Figure>
          <Text size="sm" c="dimmed">
            A backoffice reads the database itself, so it never lags.
          </Text>
        </>
      )}
      {isSilent(node) && <Text size="sm">Last heard from {when(node.lastSeen)}.</Text>}
      {node.problem && (
        <Alert color="red" p="xs">
          {node.problem}
        </Alert>
      )}
      {node.warnings.map((warning) => (
        <Alert key={warning} color="yellow" p="xs">
          {warning}
        </Alert>
      ))}
      {onRebuild && isReplica(node) && (
        <Group mt="auto">
          <Button size="xs" variant="default" aria-label={`Rebuild ${node.name}`} onClick={onRebuild}>
            Rebuild
          </Button>
        </Group>
      )}
    </Stack>
  );
}
