import type { Type } from "../../api/useSchema";

export const nameOf = (item: { name?: string | null; alias: string }) => item.name || item.alias;

/** Types as a Select's options. The alias tells apart those of one name. */
export function typeOptions(types: Type[], by: "id" | "alias") {
  return types
    .map((type) => ({
      value: type[by] ?? type.alias,
      label: types.some((other) => other !== type && nameOf(other) === nameOf(type))
        ? `${nameOf(type)} (${type.alias})`
        : nameOf(type),
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export const typesPath = (media: boolean) => (media ? "/settings/media-types" : "/settings/document-types");

export const kindOf = (type: Type, media: boolean) =>
  media ? "Media type" : type.element ? "Element type" : "Document type";
