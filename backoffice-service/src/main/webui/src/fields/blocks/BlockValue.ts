import type { Property, Schema, Type } from "../../api/useSchema";
import { idOf, isObject, type Json, member, newId, objects, spelling, text, udi, unwrap } from "../stored";

export type Part = "content" | "settings";

export const keyIn = (entry: Json, part: Part) => idOf(entry[`${part}Key`] ?? entry[`${part}Udi`]);

const hasValueList = (element: Json) => element.key != null && Array.isArray(element.values);

/** In the old form, "key" may be one of the element's properties. */
const keyOf = (element: Json) => idOf(hasValueList(element) ? element.key : (element.udi ?? element.key));

const same = (a: unknown, b: unknown) => text(a).toLowerCase() === text(b).toLowerCase();

/** The entries, and those in their areas at any depth. */
export const flattened = (layout: Json[]): Json[] =>
  layout.flatMap((entry) => [entry, ...objects(entry.areas).flatMap((area) => flattened(objects(area.items)))]);

const slotOf = (type: Type, property: Property, culture: string) =>
  type.variesByCulture && property.variesByCulture ? culture : null;

/** An element's values in one language. One that has no language serves all. */
export function valuesOf(element: Json, type: Type, schema: Schema, culture: string): Json {
  return Object.fromEntries(
    schema.properties(type).map((property) => {
      const names = [property.alias, ...(property.formerAliases ?? [])];
      if (!hasValueList(element))
        return [property.alias, names.map((name) => member(element, name)).find((value) => value !== undefined)];
      const stored = names.flatMap((name) =>
        objects(element.values).filter((value) => same(value.alias, name) && value.segment == null),
      );
      const slot = slotOf(type, property, culture);
      const found = [slot, slot ? null : schema.defaultCulture].flatMap((wanted) =>
        stored.filter((value) => same(value.culture, wanted)),
      );
      return [property.alias, found[0]?.value];
    }),
  );
}

/** A block editor's value, in Umbraco's old form or its new one. A change keeps the form, and all that it does not touch. */
export class BlockValue {
  readonly json: Json;

  constructor(
    stored: unknown,
    private readonly editor: string,
  ) {
    const json = unwrap(stored);
    this.json =
      isObject(json) && Object.keys(json).length ? json : { layout: {}, contentData: [], settingsData: [], expose: [] };
  }

  /** The layout is taken under any editor's name, since a list can have become a grid. */
  private get layoutName(): string {
    const names = Object.keys(member(this.json, "layout") ?? {});
    return names.find((name) => same(name, this.editor)) ?? names[0] ?? this.editor;
  }

  get layout(): Json[] {
    return objects(member(member(this.json, "layout"), this.layoutName));
  }

  private list(name: string): Json[] {
    return objects(member(this.json, name));
  }

  private with(name: string, value: unknown): BlockValue {
    return new BlockValue({ ...this.json, [spelling(this.json, name)]: value }, this.editor);
  }

  element(entry: Json, part: Part): Json | undefined {
    const key = keyIn(entry, part);
    return key === undefined ? undefined : this.list(`${part}Data`).find((element) => keyOf(element) === key);
  }

  /** Those that the layout uses. */
  elements(): Json[] {
    return flattened(this.layout)
      .flatMap((entry) => [this.element(entry, "content"), this.element(entry, "settings")])
      .filter(isObject);
  }

  /** Drops the elements that were laid out, and no longer are. */
  withLayout(layout: Json[]): BlockValue {
    const keys = (entries: Json[]) =>
      new Set(flattened(entries).flatMap((entry) => [keyIn(entry, "content"), keyIn(entry, "settings")]));
    const kept = keys(layout);
    const gone = new Set([...keys(this.layout)].filter((key) => key && !kept.has(key)));
    let next = this.with("layout", { ...(member(this.json, "layout") as Json), [this.layoutName]: layout });
    for (const name of ["contentData", "settingsData", "expose"].filter((name) => this.list(name).length)) {
      next = next.with(
        name,
        this.list(name).filter((item) => !gone.has(keyIn(item, "content") ?? keyOf(item))),
      );
    }
    return next;
  }

  /** Adds an empty element. Returns also the member that a layout's entry names it by. */
  withElement(part: Part, type: string): [BlockValue, Json] {
    const key = newId();
    const old = this.list("contentData").some((element) => !hasValueList(element));
    const element = old
      ? { contentTypeKey: type, udi: udi("element", key) }
      : { contentTypeKey: type, key, values: [] };
    return [
      this.with(`${part}Data`, [...this.list(`${part}Data`), element]),
      old ? { [`${part}Udi`]: udi("element", key) } : { [`${part}Key`]: key },
    ];
  }

  /** Adds a block's elements. Returns also its entry, which is not laid out yet. */
  withBlock(type: Type, settingsType: string | undefined, culture: string): [BlockValue, Json] {
    const [filled, entry] = this.withElement("content", text(type.id));
    const [whole, settings] = settingsType ? filled.withElement("settings", settingsType) : [filled, {}];
    return [whole.shownIn(entry, type, culture), { ...entry, ...settings }];
  }

  isShown(entry: Json, culture: string): boolean {
    return (
      !Array.isArray(member(this.json, "expose")) ||
      this.list("expose").some(
        (shown) =>
          keyIn(shown, "content") === keyIn(entry, "content") &&
          (shown.culture == null || same(shown.culture, culture)),
      )
    );
  }

  shownIn(entry: Json, type: Type, culture: string): BlockValue {
    return this.isShown(entry, culture)
      ? this
      : this.with("expose", [
          ...this.list("expose"),
          { contentKey: keyIn(entry, "content"), culture: type.variesByCulture ? culture : null, segment: null },
        ]);
  }

  withValue(entry: Json, part: Part, type: Type, property: Property, culture: string, value: unknown): BlockValue {
    const change = (element: Json): Json => {
      if (!hasValueList(element)) return { ...element, [spelling(element, property.alias)]: value };
      const slot = slotOf(type, property, culture);
      const values = objects(element.values);
      const index = values.findIndex(
        (old) => same(old.alias, property.alias) && same(old.culture, slot) && old.segment == null,
      );
      return {
        ...element,
        values:
          index < 0
            ? [...values, { alias: property.alias, culture: slot, segment: null, value }]
            : values.with(index, { ...values[index], value }),
      };
    };
    return this.with(
      `${part}Data`,
      this.list(`${part}Data`).map((element) => (keyOf(element) === keyIn(entry, part) ? change(element) : element)),
    );
  }
}

/** The layout with one entry replaced, or taken out, wherever it lies. */
export function replaced(layout: Json[], target: Json, replacement: Json[]): Json[] {
  return layout.flatMap((entry) => {
    if (keyIn(entry, "content") === keyIn(target, "content")) return replacement;
    return objects(entry.areas).length
      ? [
          {
            ...entry,
            areas: objects(entry.areas).map((area) => ({
              ...area,
              items: replaced(objects(area.items), target, replacement),
            })),
          },
        ]
      : [entry];
  });
}
