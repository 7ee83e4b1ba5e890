import { expect, test } from "vitest";
import { fileSize } from "../../src/ui/fileSize";

test("counts small files in bytes", () => {
  expect([0, 1, 999].map(fileSize)).toEqual(["0 bytes", "1 byte", "999 bytes"]);
});

test.each([
  [1000, 1, "kB"],
  [1234, 1.2, "kB"],
  [999_949, 999.9, "kB"],
  [999_950, 1, "MB"],
  [999_950_000, 1, "GB"],
  [2.5e12, 2500, "GB"],
])("%d bytes are %d %s, in the editor's locale", (bytes, amount, unit) => {
  expect(fileSize(bytes)).toBe(`${amount.toLocaleString()} ${unit}`);
});
