import { expect, test } from "vitest";
import { type Tab, tabsOf } from "../../src/fields/sections";
import { dataType, group, property, schemaOf, type } from "../schemas";

const outline = (tabs: Tab[]) =>
  tabs.flatMap((tab) =>
    tab.groups.map(({ name, properties }) => `${tab.name}/${name}: ${properties.map(({ alias }) => alias).join(" ")}`),
  );

test("what is on no tab comes first, and a tab's own properties before its groups", () => {
  const page = type(1, "page", {
    groups: [group("seo/social", "Social"), group("seo", "SEO", 1, true), group("hero", "Hero", 2)],
    properties: [
      property("image", { group: "seo/social" }),
      property("keywords", { group: "seo" }),
      property("banner", { group: "hero" }),
      property("stray", { group: "gone" }),
    ],
  });
  expect(outline(tabsOf(schemaOf([page]), page))).toEqual([
    "Content/: stray",
    "Content/Hero: banner",
    "SEO/: keywords",
    "SEO/Social: image",
  ]);
});

test("merges compositions' groups by alias, each once even in a circle", () => {
  const base = type(2, "base", {
    compositions: ["page"],
    groups: [group("main", "Theirs")],
    properties: [property("title", { group: "main", sortOrder: 0 })],
  });
  const page = type(1, "page", {
    compositions: ["BASE", "deleted"],
    groups: [group("main", "Main")],
    properties: [property("body", { group: "main", sortOrder: 1 })],
  });
  expect(outline(tabsOf(schemaOf([page, base]), page))).toEqual(["Content/Main: title body"]);
});

test("leaves out list views, omitted properties, and the tabs that this empties", () => {
  const page = type(1, "page", {
    groups: [group("more", "More", 0, true)],
    properties: [property("children", { dataType: "ListView" }), property("bytes", { group: "more" })],
  });
  expect(tabsOf(schemaOf([page], [dataType("ListView")]), page, ({ alias }) => alias === "bytes")).toEqual([]);
});
