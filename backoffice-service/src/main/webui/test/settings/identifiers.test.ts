import { expect, test } from "vitest";
import { aliasOf } from "../../src/settings/forms/identifiers";

test.each([
  ["Hero image", "heroImage"],
  ["SEO title", "seoTitle"],
  ["Page URL", "pageUrl"],
  ["heroImage", "heroImage"],
  ["Editor’s café", "editorsCafe"],
  ["2 columns, row 3", "columnsRow3"],
  ["제목", "제목"],
  ["?!", ""],
])("%j gives the alias %j", (name, alias) => {
  expect(aliasOf(name)).toBe(alias);
});
