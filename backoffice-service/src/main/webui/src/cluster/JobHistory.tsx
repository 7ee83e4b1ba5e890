import { Badge, Drawer, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Api, ok } from "../api/client";
import { Listing } from "../ui/Listing";
import { Loaded } from "../ui/Loaded";
import { when } from "../ui/time";

const COLOURS: Record<string, string> = { running: "blue", succeeded: "green", failed: "red", abandoned: "yellow" };

export function Outcome({ run }: { run: Api["JobRun"] }) {
  return (
    <>
      <Badge color={COLOURS[run.outcome] ?? "gray"} tt="capitalize" miw="max-content">
        {run.outcome}
      </Badge>
      {run.error && (
        <Text size="xs" c="red" style={{ overflowWrap: "anywhere" }}>
          {run.error}
        </Text>
      )}
    </>
  );
}

function took({ startedAt, finishedAt }: Api["JobRun"]): string {
  if (!finishedAt) return "";
  const millis = Date.parse(finishedAt) - Date.parse(startedAt);
  return millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`;
}

export function JobHistory({ name, onClose }: { name: string; onClose: () => void }) {
  const history = useQuery({
    queryKey: ["jobs", name],
    queryFn: () => ok(api.GET("/api/v1/jobs/{name}/runs", { params: { path: { name } } })),
    refetchInterval: 2000,
  });
  return (
    <Drawer opened size="xl" title={`Runs of ${name}`} onClose={onClose}>
      <Loaded query={history}>
        {(runs) =>
          runs.length === 0 ? (
            <Text c="dimmed" size="sm">
              It has not run yet.
            </Text>
          ) : (
            <Listing
              rows={runs}
              keyOf={(run) => `${run.node} ${run.startedAt}`}
              columns={{
                Started: (run) => when(run.startedAt),
                Node: (run) => run.node,
                Took: took,
                Outcome: (run) => <Outcome run={run} />,
              }}
            />
          )
        }
      </Loaded>
    </Drawer>
  );
}
