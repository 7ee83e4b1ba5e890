import { Alert, List, Table, Text, Title } from "@mantine/core";
import type { Api } from "../../api/client";

type Status = Api["ImportStatus"];

/** "documentTypes" gives "Document types". */
function words(kind: string): string {
  const spaced = kind.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1).toLowerCase();
}

function outcome({ state, dryRun, position }: Status): string {
  if (state === "failed") return `${dryRun ? "The dry run" : "The import"} failed. Nothing was changed.`;
  return dryRun ? "The dry run passed. Nothing was changed." : `Imported at position ${position}.`;
}

export function ImportReport({ status }: { status: Status }) {
  const tallies = Object.entries(status.summary).filter(
    ([, { created, changed, unchanged }]) => created + changed + unchanged > 0,
  );
  const total = tallies.reduce((sum, [, { created, changed }]) => sum + created + changed, 0);
  return (
    <>
      <Alert color={status.state === "failed" ? "red" : "green"}>{outcome(status)}</Alert>
      <Messages title="Errors" colour="red" messages={status.errors} />
      <Messages title="Warnings" colour="yellow" messages={status.warnings} />
      {tallies.length > 0 && (
        <Table
          maw={560}
          data={{
            head: status.dryRun
              ? ["Kind", "To create", "To change", "Unchanged"]
              : ["Kind", "Created", "Changed", "Unchanged"],
            body: tallies.map(([kind, { created, changed, unchanged }]) => [
              words(kind),
              ...[created, changed, unchanged].map((count) => count.toLocaleString()),
            ]),
          }}
        />
      )}
      {status.changes.length > 0 && (
        <>
          <Title order={3}>
            {status.changes.length < total ? `The first ${status.changes.length.toLocaleString()} changes` : "Changes"}
          </Title>
          <div role="region" aria-label="Changes" tabIndex={0} style={{ maxHeight: "24rem", overflow: "auto" }}>
            <Table
              stickyHeader
              data={{
                head: ["Item", "Kind", "Outcome", "Differences"],
                body: status.changes.map((change) => [
                  change.name,
                  words(change.kind),
                  words(change.outcome),
                  change.differences.map((difference, index) => (
                    <Text key={index} size="xs" style={{ overflowWrap: "anywhere" }}>
                      {difference}
                    </Text>
                  )),
                ]),
              }}
            />
          </div>
        </>
      )}
    </>
  );
}

function Messages({ title, colour, messages }: { title: string; colour: string; messages: string[] }) {
  if (messages.length === 0) return null;
  return (
    <div>
      <Title order={3} c={colour} mb="xs">
        {title}
      </Title>
      <List
        size="sm"
        spacing={4}
        mah="16rem"
        aria-label={title}
        tabIndex={0}
        style={{ overflow: "auto", overflowWrap: "anywhere" }}
      >
        {messages.map((message, index) => (
          <List.Item key={index}>{message}</List.Item>
        ))}
      </List>
    </div>
  );
}
