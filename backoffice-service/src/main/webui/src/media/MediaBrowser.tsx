import { Button, FileButton, Group, Stack, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { Search, Upload } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { DropArea } from "./DropArea";
import { isFolder, isImage, type MediaItem } from "./files";
import { FolderTrail } from "./FolderTrail";
import { MediaGrid, type TileProps } from "./MediaGrid";
import { UploadList } from "./UploadList";
import { type UploadOptions, useUploads } from "./useUploads";

interface Props extends UploadOptions, Pick<TileProps, "selection"> {
  folder: string | null;
  /** Without it, folders and files are links. */
  picking?: { onFolder: (id: string | null) => void; onFile: (item: MediaItem) => void };
  /** Shown in place of the folders' trail. */
  toolbar?: ReactNode;
}

/** A folder's grid with search and upload, as the library and the picker both show it. */
export function MediaBrowser({ folder, picking, selection, toolbar, imagesOnly, onSingleUpload }: Props) {
  const [typed, setTyped] = useState("");
  const [settled] = useDebouncedValue(typed.trim(), 250);
  const search = typed.trim() && settled;
  const { uploads, add, clear } = useUploads(folder, { imagesOnly, onSingleUpload });
  const resetInput = useRef<() => void>(null);

  function send(files: File[]) {
    add(files);
    setTyped("");
    // Or choosing the same file again would be no change.
    resetInput.current?.();
  }

  function open(item: MediaItem) {
    if (!isFolder(item)) return picking?.onFile(item);
    setTyped("");
    picking?.onFolder(item.id);
  }

  return (
    <DropArea onDrop={send}>
      <Stack>
        <Group justify="space-between">
          {toolbar ||
            (search ? (
              <Text size="sm">Results from all folders</Text>
            ) : (
              <FolderTrail id={folder} onOpen={picking?.onFolder} />
            ))}
          <Group gap="xs">
            <TextInput
              type="search"
              aria-label="Search media"
              placeholder="Search media"
              data-autofocus
              leftSection={<Search size={16} />}
              value={typed}
              onChange={(event) => setTyped(event.currentTarget.value)}
            />
            <FileButton multiple accept={imagesOnly ? "image/*" : undefined} resetRef={resetInput} onChange={send}>
              {(props) => (
                <Button {...props} leftSection={<Upload size={16} />}>
                  Upload
                </Button>
              )}
            </FileButton>
          </Group>
        </Group>
        <UploadList uploads={uploads} onClear={clear} />
        <MediaGrid
          folder={folder}
          search={search}
          empty="Nothing is here yet. Drop files here, or choose Upload."
          selection={selection}
          onOpen={picking && open}
          offers={(item) => !imagesOnly || isFolder(item) || isImage(item)}
        />
      </Stack>
    </DropArea>
  );
}
