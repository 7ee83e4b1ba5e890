import { describe, expect, test } from "vitest";
import { BlockValue, flattened, keyIn, replaced, valuesOf } from "../../../src/fields/blocks/BlockValue";
import { type Json, moved, udi } from "../../../src/fields/stored";
import { id, property, schemaOf, type } from "../../schemas";

const LIST = "Umbraco.BlockList";
const GRID = "Umbraco.BlockGrid";

const words = property("words", { variesByCulture: true, formerAliases: ["text"] });
const author = property("author");
const quote = type(100, "quote", { variesByCulture: true, properties: [words, author] });
const plain = type(101, "plain", { properties: [words] });
const schema = schemaOf([quote, plain]);

const entry = (number: number, rest: Json = {}) => ({ contentKey: id(number), ...rest });
const row = (number: number, ...areas: Json[][]) =>
  entry(number, { areas: areas.map((items, index) => ({ key: `area ${index}`, items })) });
const value = (alias: string, culture: string | null, value: unknown, segment: string | null = null) => ({
  alias,
  culture,
  segment,
  value,
});
const element = (number: number, ...values: Json[]) => ({ contentTypeKey: quote.id, key: id(number), values });
const exposure = (number: number, culture: string | null = null) => ({ ...entry(number), culture, segment: null });

const oldEntry = (number: number) => ({ contentUdi: udi("element", id(number)) });
const oldElement = (number: number, members: Json = {}) => ({
  contentTypeKey: quote.id,
  udi: udi("element", id(number)),
  ...members,
});

/** Frozen throughout: a change in place would go unnoticed by the draft, and so unsaved. */
const blocksOf = (json: Json, editor = LIST) =>
  new BlockValue(
    JSON.parse(JSON.stringify(json), (_, part) => Object.freeze(part)),
    editor,
  );

const list = (rest: Json = {}) =>
  blocksOf({
    layout: { [LIST]: [entry(1, { settingsKey: id(11) }), entry(2)] },
    contentData: [element(1), element(2)],
    settingsData: [element(11)],
    expose: [exposure(1, "en-GB"), exposure(2)],
    ...rest,
  });

const oldList = (members: Json = { Words: "One" }) =>
  blocksOf({
    Layout: { [LIST]: [oldEntry(1), oldEntry(2)] },
    ContentData: [oldElement(1, members), oldElement(2)],
  });

const grid = () =>
  blocksOf(
    {
      layout: { [GRID]: [row(1, [row(2, [entry(3, { settingsKey: id(13) })])], [entry(4)]), entry(5)] },
      contentData: [1, 2, 3, 4, 5].map((number) => element(number)),
      settingsData: [element(13)],
      expose: [1, 2, 3, 4, 5].map((number) => exposure(number)),
    },
    GRID,
  );

describe("reading", () => {
  test.each([[undefined], [null], [""], ["{broken"], [{}], [[]], [7]])("%j is an empty value", (stored) => {
    expect(new BlockValue(stored, LIST).json).toEqual({ layout: {}, contentData: [], settingsData: [], expose: [] });
  });

  test("takes JSON that is stored as text", () => {
    expect(new BlockValue(JSON.stringify(list().json), LIST).json).toEqual(list().json);
  });

  test("prefers its own editor's layout, in any letter case", () => {
    expect(list({ layout: { [GRID]: [entry(1)], "umbraco.blocklist": [entry(2)] } }).layout).toEqual([entry(2)]);
  });

  test("a list that has become a grid keeps its layout, under the same name", () => {
    const blocks = new BlockValue(list().json, GRID);
    expect(blocks.layout).toHaveLength(2);
    expect(blocks.withLayout([entry(2)]).json.layout).toEqual({ [LIST]: [entry(2)] });
  });

  test("finds an entry's content and settings", () => {
    const blocks = list();
    expect(blocks.element(blocks.layout[0], "content")).toEqual(element(1));
    expect(blocks.element(blocks.layout[0], "settings")).toEqual(element(11));
    expect(blocks.element(blocks.layout[1], "settings")).toBeUndefined();
  });

  test("a key and a UDI name the same element", () => {
    expect(list().element(oldEntry(2), "content")).toEqual(element(2));
    expect(oldList().element(entry(2), "content")).toEqual(oldElement(2));
  });

  test("lists the elements that are laid out and exist", () => {
    expect(list({ layout: { [LIST]: [entry(2), entry(9), null] } }).elements()).toEqual([element(2)]);
  });
});

describe("an element's values", () => {
  const read = (culture: string, ...values: Json[]) => valuesOf(element(1, ...values), quote, schema, culture);

  test("are the language's own, and the shared ones", () => {
    const values = [value("words", "en-GB", "Hello"), value("Words", "SV-se", "Hej"), value("author", null, "Ann")];
    expect(read("en-GB", ...values)).toEqual({ words: "Hello", author: "Ann" });
    expect(read("sv-SE", ...values)).toEqual({ words: "Hej", author: "Ann" });
  });

  test("are not borrowed from another language or a segment", () => {
    expect(read("sv-SE", value("words", "en-GB", "Hello"), value("words", "sv-SE", "Hej", "vip"))).toEqual({});
  });

  test("one without a language serves those that have none of their own", () => {
    const values = [value("words", null, "Any"), value("words", "sv-SE", "Hej")];
    expect(read("en-GB", ...values).words).toBe("Any");
    expect(read("sv-SE", ...values).words).toBe("Hej");
  });

  test("a property that no longer varies has the default language's", () => {
    expect(read("sv-SE", value("author", "sv-SE", "Sven"), value("author", "en-GB", "Ann")).author).toBe("Ann");
  });

  test("are found under a former alias, unless the present one was cleared", () => {
    expect(read("en-GB", value("text", "en-GB", "Old")).words).toBe("Old");
    expect(read("en-GB", value("text", "en-GB", "Old"), value("words", "en-GB", null)).words).toBeNull();
  });

  test.each([
    [{ WORDS: "Hello" }, "Hello"],
    [{ text: "Old" }, "Old"],
    [{ text: "Old", words: null }, null],
  ])("in the old form, %j reads as %j", (members, expected) => {
    expect(valuesOf(oldElement(1, members), quote, schema, "sv-SE").words).toBe(expected);
  });
});

describe("writing a value", () => {
  const holding = (...values: Json[]) => list({ contentData: [element(1, ...values), element(2)] });

  test("adds it for the language, and changes nothing else", () => {
    const english = value("words", "en-GB", "Hello");
    expect(holding(english).withValue(entry(1), "content", quote, words, "sv-SE", "Hej").json).toEqual(
      holding(english, value("words", "sv-SE", "Hej")).json,
    );
  });

  test("replaces it in place, and keeps segments and unknown members", () => {
    const vip = value("words", "en-GB", "Welcome", "vip");
    const stored = { ...value("Words", "en-gb", "Hello"), editorAlias: "Umbraco.TextBox" };
    expect(holding(vip, stored).withValue(entry(1), "content", quote, words, "en-GB", "Hi").json).toEqual(
      holding(vip, { ...stored, value: "Hi" }).json,
    );
  });

  test.each([
    ["property", quote, author],
    ["type", plain, words],
  ])("gives it no language where the %s does not vary", (_, owner, field) => {
    expect(holding().withValue(entry(1), "content", owner, field, "sv-SE", "Ann").json).toEqual(
      holding(value(field.alias, null, "Ann")).json,
    );
  });

  test("writes settings apart from content", () => {
    expect(list().withValue(list().layout[0], "settings", quote, author, "en-GB", "Ann").json).toEqual(
      list({ settingsData: [element(11, value("author", null, "Ann"))] }).json,
    );
  });

  test("keeps the old form and its spelling", () => {
    expect(oldList().withValue(oldEntry(1), "content", quote, words, "sv-SE", "Ett").json).toEqual(
      oldList({ Words: "Ett" }).json,
    );
  });
});

describe("an old element with a property named key", () => {
  const blocks = oldList({ key: "Opening hours" });

  test("is found and written by its UDI, as on the server", () => {
    expect(blocks.element(oldEntry(1), "content")).toEqual(oldElement(1, { key: "Opening hours" }));
    expect(blocks.withValue(oldEntry(1), "content", quote, property("key"), "en-GB", "Fares").json).toEqual(
      oldList({ key: "Fares" }).json,
    );
  });

  test("goes with its block", () => {
    expect(blocks.withLayout([oldEntry(2)]).json.ContentData).toEqual([oldElement(2)]);
  });
});

describe("adding a block", () => {
  test("makes its content and settings, and shows it in the language", () => {
    const [filled, added] = new BlockValue(null, LIST).withBlock(quote, plain.id as string, "sv-SE");
    expect(filled.layout).toEqual([]);
    expect(filled.withLayout([added]).json).toEqual({
      layout: { [LIST]: [{ contentKey: expect.any(String), settingsKey: expect.any(String) }] },
      contentData: [{ contentTypeKey: quote.id, key: added.contentKey, values: [] }],
      settingsData: [{ contentTypeKey: plain.id, key: added.settingsKey, values: [] }],
      expose: [{ contentKey: added.contentKey, culture: "sv-SE", segment: null }],
    });
    expect(added.contentKey).not.toBe(added.settingsKey);
  });

  test("shows one that does not vary in every language", () => {
    const [filled, added] = list().withBlock(plain, undefined, "sv-SE");
    expect(filled.isShown(added, "en-GB")).toBe(true);
    expect(Object.keys(added)).toEqual(["contentKey"]);
  });

  test("to an old value uses UDIs, and starts no list of shown blocks, which would hide the rest", () => {
    const [filled, added] = oldList().withBlock(quote, plain.id as string, "en-GB");
    expect(added.contentUdi).toMatch(/^umb:\/\/element\/[\da-f]{32}$/);
    expect(filled.element(added, "content")).toEqual({ contentTypeKey: quote.id, udi: added.contentUdi });
    expect(filled.element(added, "settings")).toEqual({ contentTypeKey: plain.id, udi: added.settingsUdi });
    expect(Object.keys(filled.json)).toEqual(["Layout", "ContentData", "settingsData"]);
  });
});

describe("changing the layout", () => {
  test("a move changes only the order", () => {
    const [first, second] = list().layout;
    expect(list().withLayout(moved(list().layout, 0, 1)).json).toEqual(
      list({ layout: { [LIST]: [second, first] } }).json,
    );
  });

  test("a removal takes the content, the settings and every language's exposure", () => {
    const blocks = list({ expose: [exposure(1, "en-GB"), exposure(1, "sv-SE"), exposure(2)] });
    expect(blocks.withLayout([entry(2)]).json).toEqual({
      layout: { [LIST]: [entry(2)] },
      contentData: [element(2)],
      settingsData: [],
      expose: [exposure(2)],
    });
  });

  test("keeps other layouts, unknown members and elements that were not laid out", () => {
    const blocks = list({ layout: { [LIST]: [entry(2)], other: [entry(1)] }, extra: 1 });
    expect(blocks.withLayout([]).json).toMatchObject({
      layout: { [LIST]: [], other: [entry(1)] },
      contentData: [element(1)],
      extra: 1,
    });
  });

  test("a removal from an old value adds no members", () => {
    expect(oldList().withLayout([oldEntry(2)]).json).toEqual({
      Layout: { [LIST]: [oldEntry(2)] },
      ContentData: [oldElement(2)],
    });
  });
});

describe("areas", () => {
  test("are flattened in reading order", () => {
    expect(flattened(grid().layout).map((one) => keyIn(one, "content"))).toEqual([1, 2, 3, 4, 5].map(id));
    expect(grid().elements()).toEqual([1, 2, 3, 13, 4, 5].map((number) => element(number)));
  });

  test("an entry is replaced at any depth", () => {
    expect(replaced(grid().layout, entry(3), [entry(6), entry(7)])).toEqual([
      row(1, [row(2, [entry(6), entry(7)])], [entry(4)]),
      entry(5),
    ]);
  });

  test("replacing an entry that is gone changes nothing", () => {
    expect(replaced(grid().layout, entry(9), [entry(6)])).toEqual(grid().layout);
  });

  test("a removed block takes all that is in it", () => {
    expect(grid().withLayout(replaced(grid().layout, entry(2), [])).json).toEqual({
      layout: { [GRID]: [row(1, [], [entry(4)]), entry(5)] },
      contentData: [element(1), element(4), element(5)],
      settingsData: [],
      expose: [exposure(1), exposure(4), exposure(5)],
    });
  });

  test("a block that moves out of an area keeps all that is in it", () => {
    const inner = flattened(grid().layout)[1];
    expect(grid().withLayout([...replaced(grid().layout, inner, []), inner]).json).toEqual({
      ...grid().json,
      layout: { [GRID]: [row(1, [], [entry(4)]), entry(5), inner] },
    });
  });
});

describe("showing a block", () => {
  test("it is shown in its own languages, or in all if it names none", () => {
    expect(list().isShown(entry(1), "en-gb")).toBe(true);
    expect(list().isShown(entry(1), "sv-SE")).toBe(false);
    expect(list().isShown(entry(2), "sv-SE")).toBe(true);
  });

  test("an empty list shows none, and no list shows all", () => {
    expect(list({ expose: [] }).isShown(entry(1), "en-GB")).toBe(false);
    expect(oldList().isShown(oldEntry(1), "sv-SE")).toBe(true);
  });

  test("a language is added once", () => {
    expect(list().shownIn(entry(1), quote, "sv-SE").shownIn(entry(1), quote, "sv-SE").json.expose).toEqual([
      exposure(1, "en-GB"),
      exposure(2),
      exposure(1, "sv-SE"),
    ]);
  });
});
