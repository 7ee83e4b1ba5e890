import "./media.css";
import { File, FileAudio, FileText, FileVideo, FileWarning, Folder, Image } from "lucide-react";
import { useState } from "react";
import { useMe } from "../session/me";
import { isImage, type MediaItem, pictureUrls } from "./files";

const ICONS = [
  [/^image\//, Image],
  [/^video\//, FileVideo],
  [/^audio\//, FileAudio],
  [/^text\/|pdf|word/, FileText],
] as const;

/** Fills its parent's width at 4:3. It is decoration: show the item's name beside it. */
export function Thumbnail({ item }: { item: MediaItem }) {
  const { siteUrl } = useMe();
  const [failed, setFailed] = useState<string[]>([]);
  const { file } = item;
  if (!file)
    return (
      <span className="thumbnail">
        <Folder strokeWidth={1.25} aria-hidden />
      </span>
    );
  if (file.missing)
    return (
      <span className="thumbnail" data-missing>
        <FileWarning strokeWidth={1.25} aria-hidden />
        File missing
      </span>
    );

  const src = isImage(item) && pictureUrls(item, siteUrl, 400).find((url) => !failed.includes(url));
  const Icon = ICONS.find(([type]) => type.test(file.contentType))?.[1] ?? File;
  return (
    <span className="thumbnail">
      {src ? (
        <img src={src} alt="" loading="lazy" draggable={false} onError={() => setFailed([...failed, src])} />
      ) : (
        <>
          <Icon strokeWidth={1.25} aria-hidden />
          {/\.(\w{1,5})$/.exec(file.url)?.[1]?.toUpperCase()}
        </>
      )}
    </span>
  );
}
