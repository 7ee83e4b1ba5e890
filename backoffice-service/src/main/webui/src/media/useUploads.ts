import { useWindowEvent } from "@mantine/hooks";
import { useEffect, useRef, useState } from "react";
import { type Api, messageOf, queries, Refusal } from "../api/client";
import { upload } from "../api/upload";
import { complain } from "../ui/useAction";
import type { MediaItem } from "./files";
import { readMedia } from "./useMedia";

export interface Upload {
  key: number;
  file: File;
  /** From 0 to 1. */
  sent: number;
  finished?: boolean;
  refusal?: string;
}

export interface UploadOptions {
  imagesOnly?: boolean;
  /** Called when a file that was sent alone has arrived. */
  onSingleUpload?: (item: MediaItem) => void;
}

let lastKey = 0;

const isUnderWay = (entry: Upload) => !entry.finished && !entry.refusal;

function reasonOf(error: unknown): string {
  if (!(error instanceof Refusal)) return messageOf(error);
  return error.status === 413 ? `The file is too large. ${error.reason}` : error.reason;
}

/** Sends files one at a time, so that they keep their order and leave connections free for the screen. */
export function useUploads(folder: string | null, options: UploadOptions) {
  const [uploads, setUploads] = useState<Upload[]>([]);
  const queue = useRef(Promise.resolve());
  // Null once the list is off the screen; uploads go on without it.
  const shown = useRef<UploadOptions | null>(null);
  useEffect(() => {
    shown.current = options;
    return () => {
      shown.current = null;
    };
  });
  useWindowEvent("beforeunload", (event) => {
    if (uploads.some(isUnderWay)) event.preventDefault();
  });

  async function send({ key, file }: Upload, alone: boolean) {
    const note = (news: Partial<Upload>) =>
      setUploads((all) => all.map((entry) => (entry.key === key ? { ...entry, ...news } : entry)));
    try {
      if (options.imagesOnly && !file.type.startsWith("image/")) throw new Error("Only an image can be used here.");
      const query = new URLSearchParams({ fileName: file.name, ...(folder && { parentId: folder }) });
      const { id } = await upload<Api["Created"]>("POST", `/api/v1/media/uploads?${query}`, file, (sent) =>
        note({ sent }),
      );
      const item = await readMedia(id);
      note({ sent: 1, finished: true });
      void queries.invalidateQueries({ queryKey: ["media-grid"] });
      if (alone) shown.current?.onSingleUpload?.(item);
    } catch (error) {
      if (shown.current) note({ refusal: reasonOf(error) });
      else complain(`${file.name} was not uploaded. ${reasonOf(error)}`);
    }
  }

  function add(files: File[]) {
    const added = files.map((file) => ({ key: ++lastKey, file, sent: 0 }));
    setUploads((all) => [...all.filter((entry) => !entry.finished), ...added]);
    for (const entry of added) queue.current = queue.current.then(() => send(entry, added.length === 1));
  }

  return { uploads, add, clear: () => setUploads((all) => all.filter(isUnderWay)) };
}
