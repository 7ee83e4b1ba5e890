import { Text } from "@mantine/core";
import { useState } from "react";
import { FormDialog } from "../ui/FormDialog";
import { isFolder, type MediaItem } from "./files";
import { FolderTrail } from "./FolderTrail";
import { MediaGrid } from "./MediaGrid";

interface Props {
  verb: string;
  done: string;
  /** What is being placed, and so cannot be the place. */
  items: MediaItem[];
  needsFolder?: boolean;
  onChoose: (folder: string | null) => Promise<unknown>;
  onClose: () => void;
}

export function FolderChooser({ verb, done, items, needsFolder, onChoose, onClose }: Props) {
  const [folder, setFolder] = useState<string | null>(null);
  return (
    <FormDialog
      title={`${verb} ${nameAll(items)}`}
      submit={`${verb} here`}
      done={done}
      size="xl"
      disabled={needsFolder && !folder}
      onSubmit={() => onChoose(folder)}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        Open the folder to put {items.length === 1 ? "it" : "them"} in.
      </Text>
      <FolderTrail id={folder} onOpen={setFolder} />
      <div
        style={{ maxHeight: "50dvh", overflowY: "auto", padding: 2 }}
        tabIndex={0}
        role="group"
        aria-label="This folder"
      >
        <MediaGrid
          folder={folder}
          empty="This folder is empty."
          onOpen={(item) => setFolder(item.id)}
          offers={(item) => isFolder(item) && !items.some(({ id }) => id === item.id)}
        />
      </div>
    </FormDialog>
  );
}

export const nameAll = (items: MediaItem[]) => (items.length === 1 ? `“${items[0]?.name}”` : `${items.length} items`);
