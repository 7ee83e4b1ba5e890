import type { Api } from "../../api/client";
import type { Schema, Type } from "../../api/useSchema";
import { idOf, type Json, member, objects, setting, text } from "../stored";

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
