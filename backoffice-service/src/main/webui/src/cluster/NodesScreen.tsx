import { Alert, Button, SimpleGrid } from "@mantine/core";
import { modals } from "@mantine/modals";
import { useQuery } from "@tanstack/react-query";
import { api, type Api, ok } from "../api/client";
import { useMe } from "../session/me";
import { Loaded } from "../ui/Loaded";
import { Screen } from "../ui/Screen";
import { useAction } from "../ui/useAction";
import { Figure } from "./Figure";
import { isReplica, isSilent, NodeCard } from "./NodeCard";
import { SetAsideList } from "./SetAside";
import { useLagHistory } from "./useLagHistory";

export function NodesScreen() {
  const { administers } = useMe();
  const status = useQuery({
    queryKey: ["cluster", "nodes"],
    queryFn: () => ok(api.GET("/api/v1/cluster")),
    refetchInterval: 1000,
    retry: false,
  });
  const rebuild = useAction(
    (node: string | undefined) => ok(api.POST("/api/v1/cluster/rebuild", { body: { node } })),
    "Rebuild requested.",
  );
  const askToRebuild = (node?: string) =>
    modals.openConfirmModal({
      title: `Rebuild ${node ?? "all replicas"}?`,
      children:
        "A replica builds a new index from the database, and goes on serving the old one meanwhile. One that is down does so when it returns.",
      labels: { confirm: "Rebuild", cancel: "Cancel" },
      onConfirm: () => rebuild.mutate(node),
    });
  return (
    <Screen
      title="Cluster"
      about="Every change takes the next position. Lag is how many positions a replica has yet to show."
      actions={
        administers && (
          <Button variant="default" loading={rebuild.isPending} onClick={() => askToRebuild()}>
            Rebuild all
          </Button>
        )
      }
    >
      {status.data && status.error && (
        <Alert color="red" title="This picture is out of date">
          {status.error.message}
        </Alert>
      )}
      <Loaded query={status}>
        {(cluster) => (
          <Nodes cluster={cluster} now={status.dataUpdatedAt} onRebuild={administers ? askToRebuild : undefined} />
        )}
      </Loaded>
    </Screen>
  );
}

function Nodes({
  cluster,
  now,
  onRebuild,
}: {
  cluster: Api["ClusterStatus"];
  now: number;
  onRebuild?: (node: string) => void;
}) {
  const history = useLagHistory(cluster.nodes, now);
  const replicas = cluster.nodes.filter((node) => isReplica(node) && node.state !== "stopped");
  const current = replicas.filter((node) => !isSilent(node) && node.lag === 0);
  return (
    <>
      <SimpleGrid className="sheet" cols={{ base: 2, md: 4 }}>
        <Figure name="Replicas up to date">
          {current.length} of {replicas.length}
        </Figure>
        <Figure name="Latest position">{cluster.head.toLocaleString()}</Figure>
        <Figure name="Leader">{cluster.leader ?? "None"}</Figure>
        <Figure name="Expected digest">
          <span title={cluster.digest}>{cluster.digest.slice(0, 12)}</span>
        </Figure>
      </SimpleGrid>
      <SetAsideList setAside={cluster.setAside} />
      {!cluster.leader && (
        <Alert color="yellow">No node leads. Schedules, releases and cluster jobs wait until one does.</Alert>
      )}
      <div
        style={{
          display: "grid",
          gridTemplateColumns: "repeat(auto-fill, minmax(min(18rem, 100%), 1fr))",
          gap: "1rem",
        }}
      >
        {cluster.nodes.map((node) => (
          <NodeCard
            key={node.name}
            node={node}
            leads={node.name === cluster.leader}
            samples={history.get(node.name) ?? []}
            now={now}
            onRebuild={onRebuild && (() => onRebuild(node.name))}
          />
        ))}
      </div>
    </>
  );
}
