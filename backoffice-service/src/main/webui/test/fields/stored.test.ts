// @vitest-environment jsdom
import { expect, test } from "vitest";
import { idOf, isOn, member, moved, newId, number, readable, strings, udi, unwrap } from "../../src/fields/stored";

const ID = "0a1b2c3d-1111-4222-8333-444455556666";

test("unwraps objects and arrays, and leaves other text as it is", () => {
  expect([' {"a":1}', "[1]", "[draft] Title", "12", "true"].map(unwrap)).toEqual([
    { a: 1 },
    [1],
    "[draft] Title",
    "12",
    "true",
  ]);
});

test("finds a member in any letter case, the exact one first", () => {
  expect(member({ Items: 1 }, "items")).toBe(1);
  expect(member({ Items: 1, items: 2 }, "items")).toBe(2);
  expect(member(null, "items")).toBeUndefined();
});

test("reads every spelling of a switch", () => {
  expect([true, 1, "1", "True", false, 0, "0", "10", "", null].filter(isOn)).toEqual([true, 1, "1", "True"]);
});

test("tells zero from no number", () => {
  expect([0, "0", " 1.5 "].map(number)).toEqual([0, 0, 1.5]);
  expect(["", " ", null, "ten", []].map(number)).toEqual(Array(5).fill(undefined));
});

test.each([[["a", "b"]], ['["a","b"]'], ["a,b,"], [[{ Value: "a" }, { value: "b" }]]])("reads the list %j", (list) => {
  expect(strings(list, /,/)).toEqual(["a", "b"]);
});

test("splits text only where there is a separator", () => {
  expect(strings("a,b")).toEqual(["a,b"]);
  expect(strings("")).toEqual([]);
});

test.each([[ID], [` ${ID.toUpperCase()} `], [udi("media", ID)], [{ unique: ID }]])("finds the id in %j", (stored) => {
  expect(idOf(stored)).toBe(ID);
});

test.each([[1234], [null], [ID.slice(1)]])("finds no id in %j", (stored) => {
  expect(idOf(stored)).toBeUndefined();
});

test("a new id is a random UUID", () => {
  expect(newId()).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(newId()).not.toBe(newId());
});

test("moves an entry either way", () => {
  expect(moved(["a", "b", "c"], 0, 2)).toEqual(["b", "c", "a"]);
  expect(moved(["a", "b", "c"], 2, 1)).toEqual(["a", "c", "b"]);
});

test("reads markup as a line for each paragraph, and other text as it is", () => {
  expect(readable("<h2>Fish &amp; chips</h2>\n<p>At <b>ten</b><br>daily</p>")).toBe("Fish & chips\nAt ten\ndaily");
  expect(readable("1 < 2 &amp; 3")).toBe("1 < 2 &amp; 3");
});

test("reads the words of blocks without their machinery", () => {
  const values = [{ alias: "words", editorAlias: "Umbraco.RichText", culture: "en", value: '{"markup":"<p>Hi</p>"}' }];
  expect(
    readable({ layout: { list: [{ columnSpan: 6 }] }, contentData: [{ key: ID, contentTypeKey: ID, values }] }),
  ).toBe("Hi");
});
