import { Badge } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, ok } from "../api/client";

const EAGER_POLLS = 40;

/** How many replicas serve a position, by their heartbeats. */
export function Arrival({ position }: { position: number }) {
  const { data } = useQuery({
    queryKey: ["arrival", position],
    queryFn: async () => {
      const replicas = (await ok(api.GET("/api/v1/cluster"))).nodes.filter(
        (node) => node.service === "delivery" && node.state !== "stopped",
      );
      return { all: replicas.length, live: replicas.filter((node) => (node.position ?? -1) >= position).length };
    },
    refetchInterval: ({ state }) =>
      state.data && state.data.live === state.data.all ? false : state.dataUpdateCount < EAGER_POLLS ? 300 : 5000,
  });
  return (
    <Badge role="status" size="lg" h={36} radius="md" color={data?.all && data.live === data.all ? "green" : "yellow"}>
      {data ? `Live on ${data.live} of ${data.all} ${data.all === 1 ? "replica" : "replicas"}` : "Going live…"}
    </Badge>
  );
}
