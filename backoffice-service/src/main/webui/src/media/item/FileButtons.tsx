import { Button, FileButton, Group, Progress } from "@mantine/core";
import { useRef, useState } from "react";
import { upload } from "../../api/upload";
import { confirm, useAction } from "../../ui/useAction";
import { type MediaItem, originalUrl } from "../files";

/** Downloads an item's file, or replaces it. */
export function FileButtons({ item, readOnly }: { item: MediaItem; readOnly: boolean }) {
  const [sent, setSent] = useState(0);
  const resetInput = useRef<() => void>(null);
  const replace = useAction(
    (file: File) => upload("PUT", `/api/v1/media/${item.id}/file`, file, setSent),
    "File replaced.",
  );
  const missing = item.file?.missing;

  function chosen(file: File | null) {
    resetInput.current?.();
    if (!file) return;
    setSent(0);
    if (missing) replace.mutate(file);
    else
      confirm(
        "Replace the file?",
        `${file.name} takes its place at the same address, on every page that uses it. The old file is deleted.`,
        "Replace",
        () => replace.mutate(file),
      );
  }

  return (
    <>
      <Group gap="xs">
        {!missing && (
          <Button
            component="a"
            size="xs"
            variant="default"
            href={originalUrl(item)}
            download={item.file?.url.split("/").at(-1)}
          >
            Download
          </Button>
        )}
        {!readOnly && (
          <FileButton resetRef={resetInput} onChange={chosen}>
            {(props) => (
              <Button {...props} size="xs" variant="default" loading={replace.isPending}>
                Replace file
              </Button>
            )}
          </FileButton>
        )}
      </Group>
      {replace.isPending && <Progress value={Math.round(sent * 100)} aria-label="Upload of the new file" />}
    </>
  );
}
