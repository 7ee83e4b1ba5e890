// @vitest-environment jsdom
import { expect, test } from "vitest";
import { isLoose, tightened } from "../../../src/fields/rich/tight";

test("takes the lone paragraph out of items and cells, at any depth", () => {
  expect(tightened("<ul><li><p><b>A</b></p><ul><li><p>B</p></li></ul></li></ul>")).toBe(
    "<ul><li><b>A</b><ul><li>B</li></ul></li></ul>",
  );
  expect(tightened("<table><tbody><tr><th><p>A</p></th><td><p>B</p></td></tr></tbody></table>")).toBe(
    "<table><tbody><tr><th>A</th><td>B</td></tr></tbody></table>",
  );
});

test.each([
  "<p>A</p>",
  "<ul><li><p>A</p><p>B</p></li></ul>",
  '<ul><li><p class="lead">A</p></li></ul>',
  "<style>p{}</style><p>A</p>",
])("leaves %s alone", (html) => {
  expect(tightened(html)).toBe(html);
});

test("knows markup that had such paragraphs of its own", () => {
  expect(isLoose('<ul><li class="a">\n<p>A</p></li></ul>')).toBe(true);
  expect(isLoose("<link><p>A</p><ul><li>B</li></ul>")).toBe(false);
});
