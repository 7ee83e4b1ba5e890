import type { Api } from "../api/client";

export type MediaItem = Api["MediaDetail"];

export const isFolder = (item: MediaItem) => !item.file;

export const isImage = (item: MediaItem) => item.file?.contentType.startsWith("image/") ?? false;

/** The original, from the backoffice. The version keeps a replaced file out of the browser's cache. */
export const originalUrl = (item: MediaItem) => `/api/v1/media/${item.id}/file?v=${item.file?.version ?? ""}`;

/** Where a replica serves the file, if that is known. */
export function publicUrl({ file, trashed }: MediaItem, siteUrl: string | null | undefined): string | undefined {
  if (!file || file.missing || trashed) return undefined;
  if (!/^\/(?!\/)/.test(file.url)) return file.url;
  return siteUrl ? siteUrl.replace(/\/$/, "") + file.url : undefined;
}

/** Addresses to try in turn: a small copy from the site, then the original, which is there when no replica is. */
export function pictureUrls(item: MediaItem, siteUrl: string | null | undefined, width: number): string[] {
  const served = publicUrl(item, siteUrl);
  if (!item.file || !served || served === item.file.url) return [originalUrl(item)];
  // Browsers cannot show TIFF.
  const format = item.file.contentType === "image/tiff" ? "&format=jpg" : "";
  return [`${served}?width=${width}${format}&v=${item.file.version}`, originalUrl(item)];
}
