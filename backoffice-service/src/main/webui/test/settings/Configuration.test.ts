import { expect, test } from "vitest";
import { Configuration } from "../../src/settings/dataTypes/Configuration";

test("a change keeps the key's spelling, the other settings and the original", () => {
  const stored = new Configuration({ MaxChars: 5, unknown: true });
  expect(stored.with("maxChars", 9).json).toEqual({ MaxChars: 9, unknown: true });
  expect(stored.text("maxChars")).toBe("5");
});

test("changed parts are stored as plain JSON", () => {
  const stored = new Configuration({ limit: { min: 1 }, blocks: [{ label: "A" }] });
  const blocks = stored.parts("blocks").map((block) => block.with("label", "B"));
  expect(stored.with("limit", stored.part("limit").with("max", 2)).with("blocks", blocks).json).toStrictEqual({
    limit: { min: 1, max: 2 },
    blocks: [{ label: "B" }],
  });
});

test("a setting keeps the older name that is in use", () => {
  expect(new Configuration({ minNumber: null }).keyAmong("min", "minNumber")).toBe("minNumber");
  expect(new Configuration(null).keyAmong("min", "minNumber")).toBe("min");
});
