import { Button, Group, Text } from "@mantine/core";
import { FolderPlus, Trash2 } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { useMe } from "../session/me";
import { Screen } from "../ui/Screen";
import type { MediaItem } from "./files";
import { MediaBrowser } from "./MediaBrowser";
import { NewFolderDialog } from "./NewFolderDialog";
import { PlacementButtons } from "./PlacementButtons";

/** A folder, or the top of the library. */
export function LibraryScreen({ folder }: { folder?: MediaItem }) {
  const { publishes } = useMe();
  const [adding, setAdding] = useState(false);
  const [selected, select] = useState<MediaItem[]>([]);
  const clear = () => select([]);
  const actions = (
    <>
      <Button component={Link} to="/media/trash" variant="subtle" color="gray" leftSection={<Trash2 size={16} />}>
        Recycle bin
      </Button>
      {folder && (
        <Button component={Link} to={`/media/${folder.id}/details`} variant="default">
          Folder details
        </Button>
      )}
      <Button variant="default" leftSection={<FolderPlus size={16} />} onClick={() => setAdding(true)}>
        New folder
      </Button>
    </>
  );
  const toolbar = selected.length > 0 && (
    <Group gap="xs">
      <Text size="sm" fw={600} role="status">
        {selected.length} selected
      </Text>
      <PlacementButtons items={selected} onMoved={clear} onTrashed={clear} />
      <Button variant="subtle" onClick={clear}>
        Clear selection
      </Button>
    </Group>
  );
  return (
    <Screen
      title={folder?.name ?? "Media"}
      about="Drop files below to upload them. A change here is live at once."
      actions={actions}
    >
      <div className="sheet">
        <MediaBrowser
          folder={folder?.id ?? null}
          toolbar={toolbar}
          selection={publishes ? { items: selected, onChange: select } : undefined}
        />
      </div>
      {adding && <NewFolderDialog parentId={folder?.id ?? null} onClose={() => setAdding(false)} />}
    </Screen>
  );
}
