import type { Api } from "../../api/client";
import type { Schema, Type } from "../../api/useSchema";
import { idOf, type Json, member, objects, readable, setting, text } from "../stored";

/** A type of block that a data type offers. */
export interface Kind {
  type: Type;
  settingsType?: string;
  group: string;
  configuration: Json;
}

/** A Block List or Grid whose data type names no types takes any element type. */
export function kindsOf(schema: Schema, dataType: Api["DataType"]): Kind[] {
  const configured = setting(dataType, "blocks");
  if (configured === undefined && /block/i.test(dataType.editor)) {
    return schema.types.filter((type) => type.element).map((type) => ({ type, group: "", configuration: {} }));
  }
  return objects(configured).flatMap((configuration) => {
    const type = schema.type(text(member(configuration, "contentElementTypeKey")));
    const group = objects(setting(dataType, "blockGroups")).find(
      (other) => other.key === member(configuration, "groupKey"),
    );
    return type
      ? [
          {
            type,
            settingsType: idOf(member(configuration, "settingsElementTypeKey")),
            group: text(group?.name),
            configuration,
          },
        ]
      : [];
  });
}

/** A block's label with its values filled in, or else its first words. A label that computes is passed over. */
export function summaryOf(values: Json, kind?: Kind): string | undefined {
  const label = text(member(kind?.configuration, "label"));
  const placeholder = /\{=\s*(\w+)\s*\}|\{\{\s*(\w+)\s*\}\}|\{umbValue:\s*(\w+)\s*\}/g;
  if (label.match(placeholder) && !label.replace(placeholder, "").includes("{")) {
    return label.replace(placeholder, (_, ...names: unknown[]) => readable(member(values, text(names.find(Boolean)))));
  }
  return Object.values(values)
    .filter((value) => typeof value !== "boolean")
    .map(readable)
    .find((words) => /\p{L}/u.test(words) && !words.startsWith("umb://"));
}
