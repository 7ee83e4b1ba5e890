// Two clients written for Umbraco, unmodified, against the replica that NpmClientsTest has set up.
import assert from "node:assert/strict";
import { env } from "node:process";
import { test } from "node:test";
import { UmbracoRichText, richTextToPlainText } from "@charlietango/umbraco-rich-text";
import umbraco from "@grace-studio/umbraco-client";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const { UmbracoClient } = umbraco;
const client = UmbracoClient.create({ apiUrl: env.SITE, apiToken: "unused on a public API" });
const header = { "Start-Item": env.ROOT };

const item = (path) =>
  client
    .get("/umbraco/delivery/api/v2/content/item/{path}", { params: { path: { path }, header } })
    .then(UmbracoClient.format.contentItem);

test("the client builds a menu from a branch", async () => {
  const menu = await client.getMenu({
    basePath: "news",
    headers: header,
    excludeHidden: true,
    mappingFunctions: { hidden: (properties) => properties.hidden },
  });

  assert.deepEqual(
    menu.map((entry) => [entry.path, entry.children.map((child) => child.path)]),
    [["/news/gala/", ["/news/gala/tickets/"]]],
  );
});

test("the client reads a page by path, and reports a missing one", async () => {
  assert.equal((await item("/news/gala/")).name, "Gala");
  await assert.rejects(item("/news/nothing/"), /status 404/);
});

test("rich text renders with its links and blocks", async () => {
  const { body } = (await item("/news/gala/")).properties;
  const renderBlock = (block) => createElement("aside", null, block.content.properties.text);

  const html = renderToStaticMarkup(createElement(UmbracoRichText, { data: body, renderBlock }));

  assert.match(html, /^<p style="text-align:right"><b>Fish<\/b> <i>&amp; chips<\/i> <a [^>]*href="\/news\/#top"[^>]*>news<\/a><\/p>/);
  assert.match(html, /<aside>Doors open at six<\/aside>$/);
  assert.match(richTextToPlainText(body), /^Fish\s+& chips\s+news$/);
});
