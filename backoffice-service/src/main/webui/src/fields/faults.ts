import type { Property, Schema, Type } from "../api/useSchema";
import { BlockValue, valuesOf } from "./blocks/BlockValue";
import { editorOf, isObject, member, text, unwrap } from "./stored";

// The server's rules for publishing, so that each fault can stand beside its field. The server decides.

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (!isObject(value)) return text(value).trim() === "";
  if ("markup" in value) return /^\s*(<p>\s*<\/p>\s*)?$/.test(text(value.markup));
  return member(value, "contentData") !== undefined && new BlockValue(value, "").layout.length === 0;
}

function misses(pattern: string, value: unknown): boolean {
  try {
    return !isObject(value) && !new RegExp(pattern).test(text(value));
  } catch {
    // It is in a dialect that only the server reads.
    return false;
  }
}

export function faultOf(property: Property, stored: unknown, strict: boolean): string | undefined {
  const value = unwrap(stored);
  if (isEmpty(value))
    return strict && property.mandatory
      ? property.mandatoryMessage || "This is needed before the page can be published."
      : undefined;
  const { pattern } = property;
  return pattern && [value].flat().some((single) => misses(pattern, single))
    ? property.patternMessage || `This does not match the pattern ${pattern}`
    : undefined;
}

/** Whether the value, or one in its blocks at any depth, would stop a publish. */
export function holdsFault(schema: Schema, culture: string, property: Property, stored: unknown): boolean {
  if (faultOf(property, stored, true)) return true;
  const type = schema.dataType(property);
  if (!type || !/block|richtext|tinymce/.test(editorOf(type))) return false;
  return new BlockValue(member(unwrap(stored), "blocks") ?? stored, type.editor).elements().some((element) => {
    const inner = schema.type(text(element.contentTypeKey));
    return inner && anyFault(schema, culture, inner, valuesOf(element, inner, schema, culture));
  });
}

export const anyFault = (schema: Schema, culture: string, type: Type, values: Record<string, unknown>) =>
  schema.properties(type).some((property) => holdsFault(schema, culture, property, values[property.alias]));
