import { Alert, Anchor, Button, Center, Loader, Text } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, type Api, ok } from "../api/client";
import { Listing } from "../ui/Listing";
import { PageLink } from "./PageLink";

const TAKE = 50;
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
const KINDS: Record<string, string> = { document: "page", "content-type": "type", website: "site settings" };

const words = (key: string) => key.replace(/[-_]/g, " ");

function deed({ kind, event }: Api["AuditEntry"]): string {
  const text = `${KINDS[kind] ?? words(kind)} ${words(event)}`;
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function Subject({ entry }: { entry: Api["AuditEntry"] }) {
  const details = (entry.details ?? {}) as Record<string, unknown>;
  const name = [details.name, details.login, details.alias, details.path].find(
    (value): value is string => typeof value === "string",
  );
  if (entry.event === "deleted") return name;
  if (entry.kind === "document" || entry.kind === "draft") return <PageLink id={entry.subject} name={name} />;
  if (entry.kind === "media")
    return (
      <Anchor component={Link} to={`/media/${entry.subject}`} inherit>
        {name ?? "A media item"}
      </Anchor>
    );
  return name;
}

/** Who did what, newest first: to one item, or to anything. */
export function AuditTrail({ subject }: { subject?: string }) {
  const trail = useInfiniteQuery({
    queryKey: ["audit", subject],
    initialPageParam: undefined as number | undefined,
    queryFn: ({ pageParam: before }) =>
      ok(api.GET("/api/v1/audit", { params: { query: { subject, before, take: TAKE } } })),
    getNextPageParam: (page) => (page.length < TAKE ? undefined : page.at(-1)?.id),
  });
  const entries = trail.data?.pages.flat();
  return (
    <>
      {trail.isPending && (
        <Center p="lg" role="status" aria-label="Loading">
          <Loader size="sm" />
        </Center>
      )}
      {entries?.length === 0 && (
        <Text c="dimmed" size="sm" ta="center" p="lg">
          Nothing has been recorded.
        </Text>
      )}
      {!!entries?.length && (
        <Listing
          rows={entries}
          keyOf={(entry) => entry.id}
          columns={{
            When: (entry) => TIME.format(new Date(entry.at)),
            Who: (entry) => entry.actor,
            What: deed,
            ...(!subject && { Item: (entry: Api["AuditEntry"]) => <Subject entry={entry} /> }),
          }}
        />
      )}
      {trail.error && (
        <Alert color="red" mt="sm">
          {trail.error.message}
        </Alert>
      )}
      {trail.hasNextPage && (
        <Center mt="md">
          <Button variant="default" loading={trail.isFetchingNextPage} onClick={() => void trail.fetchNextPage()}>
            Show older entries
          </Button>
        </Center>
      )}
    </>
  );
}
