import { Modal } from "@mantine/core";
import { useState } from "react";
import type { MediaItem } from "./files";
import { MediaBrowser } from "./MediaBrowser";

interface Props {
  onPick: (item: MediaItem) => void;
  onClose: () => void;
  imagesOnly?: boolean;
}

/** Open while it is mounted. */
export function MediaPicker({ onPick, onClose, imagesOnly }: Props) {
  const [folder, setFolder] = useState<string | null>(null);
  function pick(item: MediaItem) {
    onPick(item);
    onClose();
  }
  return (
    <Modal opened title="Choose media" size="60rem" onClose={onClose}>
      <MediaBrowser
        folder={folder}
        picking={{ onFolder: setFolder, onFile: pick }}
        imagesOnly={imagesOnly}
        onSingleUpload={pick}
      />
    </Modal>
  );
}
