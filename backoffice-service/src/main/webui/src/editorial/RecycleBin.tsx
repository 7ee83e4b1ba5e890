import { Button, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Refusal } from "../api/client";
import { useMe } from "../session/me";
import { Listing, RowButton } from "../ui/Listing";
import { Paged } from "../ui/Paged";
import { Screen } from "../ui/Screen";
import { when } from "../ui/time";
import { confirm, useAction } from "../ui/useAction";

interface Trashed {
  id: string;
  name: string;
  hasChildren: boolean;
  updateDate: string;
}

interface Props<T> {
  of: "documents" | "media";
  about: ReactNode;
  /** What to say after a restore. */
  restored: string;
  load: (query: { skip: number; take: number }) => Promise<{ total: number; items: T[] }>;
  restore: (id: string) => Promise<unknown>;
  remove: (id: string) => Promise<unknown>;
  empty: () => Promise<unknown>;
  label: (item: T) => ReactNode;
  /** A dialog that restores the item to a place of the user's choosing. */
  chooser: (item: T, close: () => void) => ReactNode;
}

/** The screen of trashed pages, or of trashed media. */
export function RecycleBin<T extends Trashed>({
  of,
  about,
  restored,
  load,
  restore,
  remove,
  empty,
  label,
  chooser,
}: Props<T>) {
  const { publishes, branch } = useMe();
  // A writer may restore pages but not media, and all branches share one media library.
  const restores = publishes || of === "documents";
  const empties = publishes && (of === "documents" || !branch);
  const [placing, setPlacing] = useState<T>();
  const total = useQuery({ queryKey: ["recycle-bin", of, "total"], queryFn: () => load({ skip: 0, take: 1 }) }).data
    ?.total;
  const removal = useAction(remove, "Deleted.");
  const emptying = useAction(empty, "The recycle bin is empty.");
  const restoring = useAction(async (item: T) => {
    try {
      await restore(item.id);
    } catch (error) {
      if (!(error instanceof Refusal && error.field === "parentId")) throw error;
      setPlacing(item);
      throw new Error(`“${item.name}” cannot go back to where it was. Choose another place.`, { cause: error });
    }
  }, restored);

  const askToEmpty = () =>
    confirm("Empty the recycle bin?", "Everything in it is deleted for good.", "Empty", () => emptying.mutate());
  const askToDelete = (item: T) =>
    confirm(
      `Delete “${item.name}”?`,
      item.hasChildren ? "It is deleted for good, with everything beneath it." : "It is deleted for good.",
      "Delete",
      () => removal.mutate(item.id),
    );
  const actions = (item: T) => (
    <>
      <RowButton
        verb="Restore"
        name={item.name}
        disabled={restoring.isPending}
        onClick={() => restoring.mutate(item)}
      />
      <RowButton verb="Restore to…" name={item.name} onClick={() => setPlacing(item)} />
      {publishes && <RowButton verb="Delete" name={item.name} color="red" onClick={() => askToDelete(item)} />}
    </>
  );
  return (
    <Screen
      title="Recycle bin"
      about={about}
      actions={
        empties && (
          <Button color="red" variant="light" disabled={!total} loading={emptying.isPending} onClick={askToEmpty}>
            Empty recycle bin
          </Button>
        )
      }
    >
      <div className="sheet">
        <Paged queryKey={["recycle-bin", of]} load={load} empty="The recycle bin is empty.">
          {(items) => (
            <Listing
              rows={items}
              keyOf={(item) => item.id}
              actions={restores && actions}
              columns={{
                Name: (item) => (
                  <>
                    {label(item)}
                    {item.hasChildren && (
                      <Text size="xs" c="dimmed">
                        With everything beneath it
                      </Text>
                    )}
                  </>
                ),
                "Last changed": (item) => when(item.updateDate),
              }}
            />
          )}
        </Paged>
      </div>
      {placing && chooser(placing, () => setPlacing(undefined))}
    </Screen>
  );
}
