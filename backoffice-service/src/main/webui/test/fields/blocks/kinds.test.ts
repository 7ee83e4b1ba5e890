import { expect, test } from "vitest";
import { kindsOf, summaryOf } from "../../../src/fields/blocks/kinds";
import { dataType, id, schemaOf, type } from "../../schemas";

const quote = type(1, "quote", { element: true });
const schema = schemaOf([quote, type(2, "page")]);

test("offers the configured types that exist, with their groups and settings", () => {
  const grid = dataType("BlockGrid", {
    Blocks: [
      { contentElementTypeKey: id(9) },
      { contentElementTypeKey: id(1), settingsElementTypeKey: id(3), groupKey: "g" },
    ],
    blockGroups: [{ key: "g", name: "Text" }],
  });
  expect(kindsOf(schema, grid)).toMatchObject([{ type: quote, settingsType: id(3), group: "Text" }]);
});

test("only a block editor with no list of types takes any element type", () => {
  expect(kindsOf(schema, dataType("BlockList"))).toMatchObject([{ type: quote }]);
  expect(kindsOf(schema, dataType("BlockList", { blocks: [] }))).toEqual([]);
  expect(kindsOf(schema, dataType("RichText"))).toEqual([]);
});

test.each([
  ["By {{ author }}", "By Ann"],
  ["{=Author}: {umbValue: words}", "Ann: Hello"],
  ["{{author}} {{words | truncate}}", "Hello"],
  ["Quote", "Hello"],
])("the label %j gives the summary %j", (label, summary) => {
  const values = { wide: true, count: 3, page: "umb://document/1", words: "Hello", author: "Ann" };
  expect(summaryOf(values, { type: quote, group: "", configuration: { label } })).toBe(summary);
});
