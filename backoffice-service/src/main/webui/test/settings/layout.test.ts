import { expect, test } from "vitest";
import type { Type } from "../../src/api/useSchema";
import { Layout } from "../../src/settings/types/layout";
import { group, property, schemaOf, type } from "../schemas";

const seo = group("seo", "SEO", 5, true);
const social = group("seo/social", "Social");
const image = property("image", { group: "seo/social", sortOrder: 3 });
const base = type(2, "base", { groups: [seo, social], properties: [image] });

const layoutOf = (own: Partial<Type>) =>
  new Layout(schemaOf([base]), type(1, "page", { compositions: ["base"], ...own }), false);
const aliases = (items: { alias: string }[]) => items.map(({ alias }) => alias);

test("tells what is inherited from what is the type's own", () => {
  const title = property("title");
  const layout = layoutOf({ groups: [group("SEO", "Mine", 0, true)], properties: [title] });
  expect(layout.origin(image)).toBe(base);
  expect(layout.origin(title)).toBeUndefined();
  expect(layout.groupsIn().map(({ name }) => name)).toEqual(["Mine"]);
});

test("a property goes last in its group, which the type then declares with its tab", () => {
  const added = property("handle", { group: "seo/social" });
  expect(layoutOf({}).putProperty(added)).toEqual({ groups: [seo, social], properties: [{ ...added, sortOrder: 4 }] });
});

test("a property that is edited keeps its place", () => {
  const [a, b] = [property("a", { sortOrder: 0 }), property("b", { sortOrder: 1 })];
  const renamed = { ...a, name: "New" };
  expect(layoutOf({ properties: [a, b] }).putProperty(renamed).properties).toEqual([renamed, b]);
});

test("a property moves one step, even among equal sort orders, and not past the end", () => {
  const properties = ["a", "b", "c"].map((alias) => property(alias, { sortOrder: 0 }));
  const after = (index: number, step: 1 | -1) =>
    aliases(layoutOf(layoutOf({ properties }).moveProperty(properties[index], step)).propertiesIn());
  expect(after(0, 1)).toEqual(["b", "a", "c"]);
  expect(after(2, -1)).toEqual(["a", "c", "b"]);
  expect(after(2, 1)).toEqual(["a", "b", "c"]);
});

test("a group moves past an inherited one", () => {
  const main = group("main", "Main", 0, true);
  expect(aliases(layoutOf(layoutOf({ groups: [main] }).moveGroup(main, 1)).groupsIn())).toEqual(["seo", "main"]);
});

test.each([
  ["Social", seo, "seo/social2"],
  ["SEO", undefined, "seo2"],
  ["123", undefined, "group"],
])("the new group %s gets a free alias", (name, within, alias) => {
  expect(layoutOf({}).addGroup(name, false, within).groups?.at(-1)).toMatchObject({ name, alias });
});

test("a removed group's properties stay, in its tab or in no group", () => {
  const [main, hero] = [group("main", "Main", 0, true), group("main/hero", "Hero")];
  const layout = layoutOf({ groups: [main, hero], properties: [property("a", { group: "main/hero" })] });
  expect(layout.removeGroup(hero)).toEqual({ groups: [main], properties: [property("a", { group: "main" })] });
  expect(layout.removeGroup(main)).toEqual({ groups: [], properties: [property("a", { group: null })] });
});
