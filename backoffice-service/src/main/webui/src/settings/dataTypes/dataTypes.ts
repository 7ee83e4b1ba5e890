import { api, type Api, at, ok } from "../../api/client";
import type { Schema } from "../../api/useSchema";
import { Configuration } from "./Configuration";

/** Without an id while it is new. */
export type DataTypeDraft = Partial<Api["DataType"]> & { name: string; editor: string };

/** Saves it. A new one gets `id`. */
export function storeDataType(draft: DataTypeDraft, id: string) {
  const body = { ...draft, id, configuration: new Configuration(draft.configuration).json };
  return draft.id
    ? ok(api.PUT("/api/v1/data-types/{id}", { ...at(id), body }))
    : ok(api.POST("/api/v1/data-types", { body }));
}

export function typesUsing(schema: Schema, id: string | undefined) {
  return [...schema.types, ...schema.mediaTypes].filter((type) =>
    type.properties?.some((property) => property.dataType === id),
  );
}
