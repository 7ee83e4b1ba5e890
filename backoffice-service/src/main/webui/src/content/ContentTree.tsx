import { Button, Divider, Group, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { Plus } from "lucide-react";
import { useState } from "react";
import { useNavigate, useParams } from "react-router";
import { api, at, ok } from "../api/client";
import { useMe } from "../session/me";
import { useAction } from "../ui/useAction";
import { CreateDialog } from "./CreateDialog";
import { type Page, type Side, Tree } from "./Tree";

/** The sidebar's tree, where pages are opened, added, moved and sorted. */
export function ContentTree() {
  const { id } = useParams();
  const me = useMe();
  const navigate = useNavigate();
  const [adding, setAdding] = useState<{ parent?: Page }>();
  const change = useAction((work: () => Promise<unknown>) => work());

  const drop = (page: Page, side: Side, target: Page, siblings: Page[]) => {
    const parentId = side === "inside" ? target.id : (target.parentId ?? null);
    const moves = parentId !== (page.parentId ?? null);
    const others = siblings.map((sibling) => sibling.id).filter((other) => other !== page.id);
    const ids = others.toSpliced(others.indexOf(target.id) + (side === "after" ? 1 : 0), 0, page.id);
    const work = async () => {
      if (moves) await ok(api.POST("/api/v1/documents/{id}/move", { ...at(page.id), body: { parentId } }));
      if (side !== "inside") await ok(api.POST("/api/v1/documents/sort", { body: { parentId, ids } }));
    };
    if (!moves) return change.mutate(work);
    modals.openConfirmModal({
      title: `Move ${page.name} ${side === "inside" ? "beneath" : side} ${target.name}?`,
      children: <Text size="sm">If it is published, its address changes at once, and the old one redirects.</Text>,
      labels: { confirm: "Move", cancel: "Cancel" },
      onConfirm: () => change.mutate(work),
    });
  };

  return (
    <>
      <Group justify="space-between" mb={4}>
        <Text fw={650} size="sm">
          Pages
        </Text>
        {!me.branch && (
          <Button size="compact-xs" variant="subtle" leftSection={<Plus size={14} />} onClick={() => setAdding({})}>
            New top page
          </Button>
        )}
      </Group>
      <Tree
        selected={id}
        onOpen={(page) => navigate(`/content/${page.id}`)}
        onList={(parent) => navigate(parent ? `/content/${parent}?tab=children` : "/content")}
        onAdd={(parent) => setAdding({ parent })}
        onDrop={me.publishes ? drop : undefined}
      />
      <Divider />
      {adding && <CreateDialog parent={adding.parent} onClose={() => setAdding(undefined)} />}
    </>
  );
}
