import type { Property, Schema, Type } from "../api/useSchema";

export interface Group {
  /** Empty for the properties that lie directly on a tab. */
  name: string;
  properties: Property[];
}

export interface Tab {
  name: string;
  groups: Group[];
}

const bySortOrder = (a: { sortOrder?: number | null }, b: { sortOrder?: number | null }) =>
  (a.sortOrder ?? 0) - (b.sortOrder ?? 0);

/** A type's tabs and groups, merged with its compositions' by alias. What is on no tab is on the first, "Content". */
export function tabsOf(schema: Schema, type: Type, omit?: (property: Property) => boolean): Tab[] {
  const groups = schema
    .composed(type)
    .flatMap((part) => part.groups ?? [])
    .filter((group, index, all) => all.findIndex((other) => other.alias === group.alias) === index)
    .sort(bySortOrder);
  const properties = schema
    .properties(type)
    .filter((property) => !omit?.(property) && schema.dataType(property)?.editor !== "Umbraco.ListView")
    .sort(bySortOrder);
  const tabs = new Map<string, Group[]>([["Content", []]]);
  const add = (tab: string, name: string, own: Property[]) => {
    if (own.length)
      tabs.set(
        tab,
        name
          ? [...(tabs.get(tab) ?? []), { name, properties: own }]
          : [{ name, properties: own }, ...(tabs.get(tab) ?? [])],
      );
  };
  groups.filter((group) => group.tab).forEach((tab) => tabs.set(tab.name, []));
  for (const group of groups) {
    const tab = groups.find((other) => other.tab && other.alias === group.alias.split("/")[0]);
    add(
      tab?.name ?? "Content",
      group.tab ? "" : group.name,
      properties.filter((property) => property.group === group.alias),
    );
  }
  add(
    "Content",
    "",
    properties.filter((property) => !groups.some((group) => group.alias === property.group)),
  );
  return [...tabs].filter(([, own]) => own.length).map(([name, own]) => ({ name, groups: own }));
}
