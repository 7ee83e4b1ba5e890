import { Alert, Box } from "@mantine/core";
import type { Schema, Type } from "../../api/useSchema";
import { useMe } from "../../session/me";
import { isImage, type MediaItem, originalUrl, pictureUrls } from "../files";
import type { Framing } from "../framing/regions";
import { FramingEditor } from "../FramingEditor";
import { Thumbnail } from "../Thumbnail";

interface Props {
  item: MediaItem;
  schema: Schema;
  type: Type | undefined;
  framing: Framing;
  /** Absent where the item cannot be changed. */
  onFrame?: (framing: Framing) => void;
}

/** The file itself: to frame if its type has an image cropper, and else to look at or play. */
export function FilePanel({ item, schema, type, framing, onFrame }: Props) {
  const { siteUrl } = useMe();
  const format = item.file?.contentType ?? "";
  if (item.file?.missing)
    return (
      <Alert color="red" title="The file is missing">
        This item was imported without its file. Replace the file to mend the pages that use it.
      </Alert>
    );
  if (format.startsWith("video/"))
    return <video controls preload="metadata" width="100%" src={originalUrl(item)} aria-label={item.name} />;
  if (format.startsWith("audio/"))
    return <audio controls preload="metadata" src={originalUrl(item)} aria-label={item.name} />;

  const property = type && schema.properties(type).find(({ alias }) => alias === "umbracoFile");
  const dataType = property && schema.dataType(property);
  if (!onFrame || !isImage(item) || dataType?.editor !== "Umbraco.ImageCropper")
    return (
      <Box maw={isImage(item) ? 400 : 200} mx="auto">
        <Thumbnail item={item} />
      </Box>
    );

  const configured = (dataType.configuration as { crops?: { alias: string }[] } | null)?.crops ?? [];
  // Browsers cannot show TIFF, so the site converts it.
  const converted = format === "image/tiff" ? pictureUrls(item, siteUrl, 1200)[0] : undefined;
  return (
    <FramingEditor
      src={converted ?? originalUrl(item)}
      value={framing}
      onChange={onFrame}
      keptCrops={configured.map(({ alias }) => alias)}
    />
  );
}
