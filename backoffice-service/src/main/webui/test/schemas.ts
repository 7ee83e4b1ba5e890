import type { Api } from "../src/api/client";
import { type Property, Schema, type Type } from "../src/api/useSchema";

export const id = (number: number) => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

export const property = (alias: string, rest: Partial<Property> = {}): Property => ({ id: alias, alias, ...rest });

export const type = (number: number, alias: string, rest: Partial<Type> = {}): Type => ({
  id: id(number),
  alias,
  ...rest,
});

export const group = (alias: string, name: string, sortOrder = 0, tab = false): Api["PropertyGroup"] => ({
  alias,
  name,
  sortOrder,
  tab,
});

/** Its id is its editor's name. */
export const dataType = (editor: string, configuration: unknown = {}): Api["DataType"] => ({
  id: editor,
  name: editor,
  editor: `Umbraco.${editor}`,
  configuration,
});

const LANGUAGES = [
  { culture: "sv-SE", name: "Swedish", isDefault: false },
  { culture: "en-GB", name: "English", isDefault: true },
] as Api["Language"][];

export const schemaOf = (types: Type[], dataTypes: Api["DataType"][] = []) =>
  new Schema(types, [], dataTypes, LANGUAGES);
