import { Button } from "@mantine/core";
import { useState } from "react";
import { api, at, ok } from "../api/client";
import { confirm, refresh, useAction } from "../ui/useAction";
import type { MediaItem } from "./files";
import { FolderChooser, nameAll } from "./FolderChooser";

interface Props {
  items: MediaItem[];
  onMoved?: () => void;
  onTrashed: () => void;
}

/** Moves items to another folder, or to the recycle bin. */
export function PlacementButtons({ items, onMoved, onTrashed }: Props) {
  const [moving, setMoving] = useState(false);

  async function forEach(change: (id: string) => Promise<unknown>) {
    try {
      for (const { id } of items) await change(id);
    } catch (error) {
      // The items before the refused one have changed.
      void refresh();
      throw error;
    }
  }

  async function move(parentId: string | null) {
    await forEach((id) => ok(api.POST("/api/v1/media/{id}/move", { ...at(id), body: { parentId } })));
    onMoved?.();
  }

  const trash = useAction(
    () => forEach((id) => ok(api.POST("/api/v1/media/{id}/trash", at(id)))).then(onTrashed),
    "Moved to the recycle bin.",
  );
  const ask = () =>
    confirm(
      `Move ${nameAll(items)} to the recycle bin?`,
      "Files in the recycle bin leave the site at once, also from pages that use them. You can restore them.",
      "Move to recycle bin",
      () => trash.mutate(),
    );

  return (
    <>
      <Button variant="default" onClick={() => setMoving(true)}>
        Move
      </Button>
      <Button variant="default" loading={trash.isPending} onClick={ask}>
        Trash
      </Button>
      {moving && (
        <FolderChooser verb="Move" done="Moved." items={items} onChoose={move} onClose={() => setMoving(false)} />
      )}
    </>
  );
}
