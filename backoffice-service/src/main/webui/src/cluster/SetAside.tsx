import { Alert, Anchor, List, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, type Api, ok } from "../api/client";

type Item = Api["SetAsideItem"];

const WATCH = 10_000;

const KINDS: Record<string, { label: string; effect: string; screen: (item: Item) => string }> = {
  document: {
    label: "published page",
    effect: "Visitors cannot see this page. Shorten it, and publish it again.",
    screen: (item) => `/content/${item.id}`,
  },
  draft: {
    label: "draft",
    effect: "This draft cannot be previewed or published until it is shortened.",
    screen: (item) => `/content/${item.id}`,
  },
  media: {
    label: "media item",
    effect: "Its file is served without its fields until they are shortened.",
    screen: (item) => `/media/${item.id}/details`,
  },
  "dictionary-item": {
    label: "dictionary item",
    effect: "It is served without its texts until they are shortened.",
    screen: () => "/settings/dictionary",
  },
};

/** All that replicas hold back for being past a limit, each with a link to where it is mended. */
export function SetAsideList({ setAside: { total, items } }: { setAside: Api["SetAside"] }) {
  if (total === 0) return null;
  return (
    <Alert color="red" title={`${total.toLocaleString()} ${total === 1 ? "item is" : "items are"} too large to serve`}>
      <Text size="sm" mb="xs">
        Everything else is served. Open each one and shorten it.
      </Text>
      <List size="sm">
        {items.map((item) => (
          <List.Item key={item.kind + item.id}>
            The {KINDS[item.kind]?.label ?? "item"}{" "}
            <Anchor inherit underline="always" component={Link} to={KINDS[item.kind]?.screen(item) ?? "."}>
              {item.name}
            </Anchor>{" "}
            holds {item.excess}.
          </List.Item>
        ))}
        {total > items.length && <List.Item>And {(total - items.length).toLocaleString()} more.</List.Item>}
      </List>
    </Alert>
  );
}

/** Says on a page's own screen that replicas hold it back. */
export function SetAsideNotices({ id }: { id: string }) {
  const { data } = useQuery({
    queryKey: ["cluster", "set aside"],
    queryFn: async () => (await ok(api.GET("/api/v1/cluster"))).setAside.items,
    refetchInterval: ({ state }) => (state.data?.some((item) => item.id === id) ? WATCH : false),
  });
  return data
    ?.filter((item) => item.id === id)
    .map((item) => (
      <Alert key={item.kind} color="red" title={`The ${KINDS[item.kind]?.label ?? "item"} is too large to serve`}>
        It holds {item.excess}. {KINDS[item.kind]?.effect}
      </Alert>
    ));
}
