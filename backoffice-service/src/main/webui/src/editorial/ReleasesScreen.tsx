import { Badge, Button, Modal, Stack, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { Plus } from "lucide-react";
import { useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { useMe } from "../session/me";
import { Listing, RowButton } from "../ui/Listing";
import { Paged } from "../ui/Paged";
import { Screen } from "../ui/Screen";
import { when } from "../ui/time";
import { confirm, useAction } from "../ui/useAction";
import { ReleaseDialog } from "./ReleaseDialog";
import { ReleasePages } from "./ReleasePages";
import { usePolling } from "./usePolling";

type Release = Api["Release"];

const COLOURS: Record<string, string> = { scheduled: "blue", published: "green", failed: "red" };

function contents({ items }: Release): string {
  const counts = Object.entries(Object.groupBy(items, (item) => item.action));
  return counts.map(([action, pages]) => `${pages.length} to ${action}`).join(", ") || "None";
}

export function ReleasesScreen() {
  const { publishes } = useMe();
  const [editing, setEditing] = useState<{ release?: Release }>();
  const [viewing, setViewing] = useState<Release>();
  const publishing = useAction(
    (id: string) => ok(api.POST("/api/v1/releases/{id}/publish", at(id))),
    "Release published.",
  );
  const removal = useAction((id: string) => ok(api.DELETE("/api/v1/releases/{id}", at(id))), "Release deleted.");
  // A scheduled release goes live, or fails, by itself.
  usePolling("releases", 5000);

  const askToPublish = (release: Release) =>
    modals.openConfirmModal({
      title: `Publish “${release.name}” now?`,
      children: `Its pages change on the site together: ${contents(release)}.`,
      labels: { confirm: "Publish now", cancel: "Cancel" },
      onConfirm: () => publishing.mutate(release.id),
    });
  const askToDelete = (release: Release) =>
    confirm(`Delete “${release.name}”?`, "Its pages stay as they are.", "Delete", () => removal.mutate(release.id));

  const actions = (release: Release) => (
    <>
      {publishes && release.state !== "published" ? (
        <>
          <RowButton
            verb="Publish now"
            name={release.name}
            disabled={release.items.length === 0}
            loading={publishing.isPending && publishing.variables === release.id}
            onClick={() => askToPublish(release)}
          />
          <RowButton verb="Edit" name={release.name} onClick={() => setEditing({ release })} />
        </>
      ) : (
        <RowButton verb="View" name={release.name} onClick={() => setViewing(release)} />
      )}
      {publishes && <RowButton verb="Delete" name={release.name} color="red" onClick={() => askToDelete(release)} />}
    </>
  );

  return (
    <Screen
      title="Releases"
      about="Pages that go live or come down together, all or nothing."
      actions={
        publishes && (
          <Button leftSection={<Plus size={16} />} onClick={() => setEditing({})}>
            New release
          </Button>
        )
      }
    >
      <div className="sheet">
        <Paged
          queryKey={["releases"]}
          empty="There are no releases."
          load={(query) => ok(api.GET("/api/v1/releases", { params: { query } }))}
        >
          {(releases) => (
            <Listing
              rows={releases}
              keyOf={(release) => release.id}
              actions={actions}
              columns={{
                Name: (release) => (
                  <>
                    <Text inherit fw={600}>
                      {release.name}
                    </Text>
                    {release.failure && (
                      <Text inherit c="red">
                        {release.failure}
                      </Text>
                    )}
                  </>
                ),
                State: ({ state }) => (
                  <Badge color={COLOURS[state] ?? "gray"} tt="capitalize" miw="max-content">
                    {state}
                  </Badge>
                ),
                Time: (release) => when(release.publishAt) || "Not set",
                Pages: contents,
              }}
            />
          )}
        </Paged>
      </div>
      {editing && <ReleaseDialog release={editing.release} onClose={() => setEditing(undefined)} />}
      {viewing && (
        <Modal opened title={viewing.name} size="lg" onClose={() => setViewing(undefined)}>
          <Stack gap="xs">
            <ReleasePages items={viewing.items} />
          </Stack>
        </Modal>
      )}
    </Screen>
  );
}
