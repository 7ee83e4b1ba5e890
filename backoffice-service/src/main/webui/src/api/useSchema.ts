import { useQuery } from "@tanstack/react-query";
import { api, type Api, ok } from "./client";

export type Type = Api["DocumentTypeBody"];
export type Property = Api["PropertyBody"];

/** The site's types and languages. */
export class Schema {
  readonly languages: Api["Language"][];
  readonly defaultCulture: string;

  constructor(
    readonly types: Type[],
    readonly mediaTypes: Type[],
    readonly dataTypes: Api["DataType"][],
    languages: Api["Language"][],
  ) {
    this.languages = languages.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault));
    this.defaultCulture = this.languages[0]?.culture ?? "en-US";
  }

  /** By id or alias, in any letter case. */
  type(key: string, among = this.types): Type | undefined {
    const wanted = key.toLowerCase();
    return among.find((type) => type.id === wanted || type.alias.toLowerCase() === wanted);
  }

  dataType(property: Property): Api["DataType"] | undefined {
    return this.dataTypes.find((type) => type.id === property.dataType);
  }

  /** The type, then its compositions at any depth, each once. */
  composed(type: Type): Type[] {
    const found = new Set([type]);
    const among = this.mediaTypes.includes(type) ? [...this.mediaTypes, ...this.types] : this.types;
    for (const part of found) {
      for (const key of part.compositions ?? []) found.add(this.type(key, among) ?? type);
    }
    return [...found];
  }

  properties(type: Type): Property[] {
    return this.composed(type).flatMap((part) => part.properties ?? []);
  }
}

export function useSchema() {
  return useQuery({
    queryKey: ["schema"],
    staleTime: 30_000,
    queryFn: async () =>
      new Schema(
        ...(await Promise.all([
          ok(api.GET("/api/v1/document-types")),
          ok(api.GET("/api/v1/media-types")),
          ok(api.GET("/api/v1/data-types")),
          ok(api.GET("/api/v1/languages")),
        ])),
      ),
  });
}
