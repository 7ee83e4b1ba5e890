import type { Api } from "../../api/client";

export interface Framing {
  focalPoint: Api["FocalPoint"] | null;
  crops: Api["Crop"][];
}

/** A part of an image, in fractions of its width and height. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const CENTRE: Api["FocalPoint"] = { left: 0.5, top: 0.5 };

export const fraction = (value: number, most = 1) => Math.round(Math.max(0, Math.min(most, value)) * 1e5) / 1e5;

export const percent = (value: number) => `${value * 100}%`;

/** An imported crop may lack a side, and then has the image's shape. */
export const ratioOf = (crop: Api["Crop"], imageRatio: number) =>
  crop.width > 0 && crop.height > 0 ? crop.width / crop.height : imageRatio;

/** The largest region of the crop's shape, divided by the zoom, as nearly around a point as the edges allow. */
export function around(point: Api["FocalPoint"], crop: Api["Crop"], imageRatio: number, zoom = 1): Region {
  const stretch = ratioOf(crop, imageRatio) / imageRatio;
  const width = Math.min(1, stretch) / zoom;
  const height = Math.min(1, 1 / stretch) / zoom;
  return moved({ ...point, width, height }, -width / 2, -height / 2);
}

export function moved(region: Region, right: number, down: number): Region {
  return {
    ...region,
    left: fraction(region.left + right, 1 - region.width),
    top: fraction(region.top + down, 1 - region.height),
  };
}

export const centreOf = (region: Region) => ({
  left: region.left + region.width / 2,
  top: region.top + region.height / 2,
});

/** What a crop shows: its own cut, or else as much as fits around the focal point. */
export function regionOf(crop: Api["Crop"], focalPoint: Api["FocalPoint"] | null, imageRatio: number): Region {
  const cut = crop.coordinates;
  if (!cut || cut.x1 + cut.x2 >= 1 || cut.y1 + cut.y2 >= 1) return around(focalPoint ?? CENTRE, crop, imageRatio);
  return { left: cut.x1, top: cut.y1, width: 1 - cut.x1 - cut.x2, height: 1 - cut.y1 - cut.y2 };
}

/** As they are stored: the fractions removed from each edge. */
export function coordinatesOf({ left, top, width, height }: Region): Api["Coordinates"] {
  return { x1: fraction(left), y1: fraction(top), x2: fraction(1 - left - width), y2: fraction(1 - top - height) };
}
