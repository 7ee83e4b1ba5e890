import { expect, test } from "vitest";
import { faultOf, holdsFault } from "../../src/fields/faults";
import { dataType, id, property, schemaOf, type } from "../schemas";

const needed = property("words", { mandatory: true, mandatoryMessage: "Write it.", variesByCulture: true });
const blocks = property("blocks", { dataType: "BlockList" });
const schema = schemaOf(
  [type(1, "quote", { variesByCulture: true, properties: [needed] }), type(2, "row", { properties: [blocks] })],
  [dataType("BlockList"), dataType("RichText")],
);

const listOf = (contentTypeKey: string, value: object) => ({
  layout: { "Umbraco.BlockList": [{ contentKey: id(10) }] },
  contentData: [{ key: id(10), contentTypeKey, values: [value] }],
});
const english = listOf(id(1), { alias: "words", culture: "en-GB", value: "Hello" });

test.each([[null], [" "], [[]], ["[]"], [{ markup: "<p> </p>" }], [{ ...english, layout: {} }]])(
  "%j is missing, once a publish was tried",
  (value) => {
    expect(faultOf(needed, value, true)).toBe("Write it.");
    expect(faultOf(needed, value, false)).toBeUndefined();
  },
);

test.each([[0], [false], [["a"]], [{ markup: "<p><img></p>" }], [english]])("%j is a value", (value) => {
  expect(faultOf(needed, value, true)).toBeUndefined();
});

test("a pattern holds for each entry, and not for an empty value", () => {
  const digits = property("code", { pattern: "^\\d+$" });
  expect(faultOf(digits, ["1", "x"], false)).toBe("This does not match the pattern ^\\d+$");
  expect(faultOf({ ...digits, patternMessage: "Digits." }, "x", false)).toBe("Digits.");
  expect(faultOf(digits, ["1", 2], true)).toBeUndefined();
  expect(faultOf(digits, "", true)).toBeUndefined();
});

test("a pattern that the browser cannot read is left to the server", () => {
  expect(faultOf(property("code", { pattern: "(?>a)b" }), "x", true)).toBeUndefined();
});

test.each([
  ["a block", blocks, english],
  ["a block in a block", blocks, listOf(id(2), { alias: "blocks", value: JSON.stringify(english) })],
  ["a block in a text", property("body", { dataType: "RichText" }), { markup: "<p>A</p>", blocks: english }],
])("finds what %s lacks in one language", (_, field, value) => {
  expect(holdsFault(schema, "en-GB", field, value)).toBe(false);
  expect(holdsFault(schema, "sv-SE", field, value)).toBe(true);
});

test("a block of a deleted type is no fault", () => {
  expect(holdsFault(schema, "en-GB", blocks, listOf(id(9), {}))).toBe(false);
});
