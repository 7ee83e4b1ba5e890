import type { Api } from "../api/client";

// Stored values come in every form that some version of Umbraco wrote. These read them all.

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** JSON is often stored as text inside JSON. */
export function unwrap(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** How the object spells a member's name. */
export const spelling = (object: Json, name: string) =>
  name in object ? name : (Object.keys(object).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name);

export const member = (object: unknown, name: string): unknown =>
  isObject(object) ? object[spelling(object, name)] : undefined;

export const text = (value: unknown): string => (value == null || typeof value === "object" ? "" : String(value));

export const isOn = (value: unknown) => /^(1|true)$/i.test(text(value));

export const objects = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isObject) : []);

export function number(value: unknown): number | undefined {
  return text(value).trim() === "" || Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** An array's entries; or text, split at the separator if there is one. */
export function entries(value: unknown, separator?: RegExp): unknown[] {
  const json = unwrap(value);
  if (Array.isArray(json)) return json;
  if (json == null || json === "") return [];
  return separator && typeof json === "string" ? json.split(separator).filter((part) => part.trim()) : [json];
}

export const strings = (value: unknown, separator?: RegExp) =>
  entries(value, separator).map((entry) => text(isObject(entry) ? member(entry, "value") : entry));

export const setting = (type: Api["DataType"], name: string) => member(type.configuration, name);

/** The editor's alias in lower case, without "Umbraco.". */
export const editorOf = (type: Api["DataType"]) => type.editor.toLowerCase().replace(/^umbraco\./, "");

/** The id in a UDI or a bare id, with its hyphens. */
export function idOf(value: unknown): string | undefined {
  const parts = /([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(
    text(isObject(value) ? value.unique : value)
      .trim()
      .toLowerCase()
      .replaceAll("-", ""),
  );
  return parts?.slice(1).join("-");
}

export const udi = (entity: string, id: string) => `umb://${entity}/${id.replaceAll("-", "")}`;

/** Not crypto.randomUUID, which a backoffice on plain http lacks. */
export function newId(): string {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
  return idOf(`${hex.slice(0, 12)}4${hex.slice(13, 16)}8${hex.slice(17)}`) as string;
}

export function moved<T>(list: T[], from: number, to: number): T[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, list[from] as T);
}

const MACHINERY = /^(key|udi|unique|layout|expose|\w*alias|culture|segment|type|icon|\w+Key)$/i;

/** The words of any value, a line for each paragraph. */
export function readable(value: unknown): string {
  const json = unwrap(value);
  if (typeof json === "object" && json !== null) {
    return Object.entries(json)
      .filter(([name]) => !MACHINERY.test(name))
      .map(([, inner]) => readable(inner))
      .filter(Boolean)
      .join("\n");
  }
  const plain = text(json);
  if (!/<\w[^>]*>/.test(plain)) return plain;
  return new DOMParser()
    .parseFromString(plain.replace(/<\/(p|h\d|li|tr|div)>|<br\s*\/?>/gi, "$&\n"), "text/html")
    .body.textContent.replace(/\n\s*/g, "\n")
    .trim();
}
