import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Api, ok } from "../api/client";
import { Listing, RowButton } from "../ui/Listing";
import { Loaded } from "../ui/Loaded";
import { Screen } from "../ui/Screen";
import { when } from "../ui/time";
import { useAction } from "../ui/useAction";
import { JobHistory, Outcome } from "./JobHistory";

const UNITS: Record<string, string> = { H: "hour", M: "minute", S: "second" };

/** A period comes in ISO 8601, as in "every PT1H30M". */
function timing({ timing }: Api["JobStatus"]): string {
  if (timing === "off") return "Only when asked";
  if (!timing.startsWith("every PT")) return timing;
  const parts = [...timing.matchAll(/([\d.]+)([HMS])/g)].map(
    ([, amount, unit = ""]) => `${amount} ${UNITS[unit]}${amount === "1" ? "" : "s"}`,
  );
  return `Every ${parts.join(" ").replace(/^1 (\w+)$/, "$1")}`;
}

const place = ({ roles }: Api["JobStatus"]) =>
  !roles.includes("Subscriber")
    ? "On the leader"
    : roles.includes("SchedulingPublisher")
      ? "On every node"
      : "On subscribers";

export function JobsScreen() {
  const [opened, open] = useState<string>();
  const jobs = useQuery({ queryKey: ["jobs"], queryFn: () => ok(api.GET("/api/v1/jobs")), refetchInterval: 2000 });
  const run = useAction(
    (name: string) => ok(api.POST("/api/v1/jobs/{name}/run", { params: { path: { name } } })),
    "The job will start within a few seconds.",
  );
  return (
    <Screen title="Jobs" about="Work that the cluster does by itself, again and again.">
      <div className="sheet">
        <Loaded query={jobs}>
          {(rows) => (
            <Listing
              rows={rows}
              keyOf={(job) => job.name}
              columns={{
                Job: (job) => (
                  <Text inherit fw={600}>
                    {job.name}
                  </Text>
                ),
                Runs: (job) => (
                  <>
                    {timing(job)}
                    <Text size="xs" c="dimmed">
                      {place(job)}
                    </Text>
                  </>
                ),
                "Last run": ({ lastRun }) =>
                  lastRun ? (
                    <>
                      <Outcome run={lastRun} />
                      <Text size="xs" c="dimmed">
                        {when(lastRun.startedAt)} on {lastRun.node}
                      </Text>
                    </>
                  ) : (
                    "Never"
                  ),
                "Next run": (job) => when(job.nextRun) || (job.timing === "off" ? "None" : "Timed by each node"),
              }}
              actions={({ name }) => (
                <>
                  <RowButton verb="History" name={name} onClick={() => open(name)} />
                  <RowButton
                    verb="Run now"
                    name={name}
                    loading={run.isPending && run.variables === name}
                    onClick={() => run.mutate(name)}
                  />
                </>
              )}
            />
          )}
        </Loaded>
      </div>
      {opened && <JobHistory name={opened} onClose={() => open(undefined)} />}
    </Screen>
  );
}
