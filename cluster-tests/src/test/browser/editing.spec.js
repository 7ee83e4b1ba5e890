import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import {
  accessible,
  api,
  box,
  button,
  choose,
  dialog,
  idInAddress,
  PASSWORD,
  saved,
  signIn,
  SITE,
  watch,
} from "./backoffice.js";

// One editor's first day, on a cluster that starts empty.
test.describe.configure({ mode: "serial" });

let page;
let faults;
let story;

const site = async (path) => (await fetch(SITE + path)).text();
const values = async (id) => (await api("GET", `/documents/${id}`)).values;

async function addProperty(name, editor, mandatory) {
  await button(page, "Add property").click();
  await box(dialog(page), "Name").fill(name);
  await choose(page, dialog(page), "Editor", editor);
  if (mandatory) await dialog(page).getByRole("checkbox", { name: "Mandatory" }).check();
  await button(dialog(page), "Add").click();
}

async function save() {
  await button(page, "Save").click();
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  // It also goes away by itself.
  await button(page, "Dismiss").evaluateAll((all) => all.forEach((one) => one.click()));
  await expect(page.getByText("Saved.", { exact: true })).toBeHidden();
}

test.beforeAll(async ({ browser }) => {
  page = await (await browser.newContext()).newPage();
  faults = watch(page);
});

test.afterEach(() => expect(faults).toEqual([]));

test("signs in with the password that was printed", async () => {
  await page.goto("/umbraco");
  await signIn(page, "admin", "not the password");
  await expect(page.getByRole("alert")).toBeVisible();
  await accessible(page);
  await signIn(page, "admin", PASSWORD);
  await expect(page.getByText("This site is empty")).toBeVisible();
});

test("designs a block, a list of it and a type", async () => {
  await page.getByRole("link", { name: "Design a document type" }).click();
  await button(page, "New element type").click();
  await box(page, "Name").fill("Quote");
  await addProperty("Words", "Text", true);
  await save();

  await page.getByRole("link", { name: "Data types" }).first().click();
  await button(page, "New data type").click();
  await box(page, "Name").fill("Quotes");
  await choose(page, page, "Editor", "Block List");
  await choose(page, page, "Add a block type", "Quote");
  await accessible(page);
  await save();

  await page.getByRole("link", { name: "Document types" }).first().click();
  await button(page, "New document type").click();
  await box(page, "Name").fill("Story");
  await addProperty("Title", "Text", true);
  await addProperty("Body", "Rich text");
  await addProperty("Photo", "Media picker");
  await addProperty("Extras", "Quotes");
  await accessible(page);
  await save();
});

test("writes a page with an image and blocks, and previews it", async () => {
  await page.getByRole("link", { name: "Content", exact: true }).click();
  await button(page, "New top page").click();
  await box(dialog(page), "Name").fill("Ferry");
  await button(page, "Create").click();
  await box(page, "Body").click();
  story = idInAddress(page);
  await page.keyboard.type("It leaves at ten. ");
  await button(page, "Link").click();
  await box(dialog(page), "Address").fill("example.com/times");
  await box(dialog(page), "Text").fill("Timetable");
  await button(page, "Set link").click();
  await button(page, "Choose media: Photo").click();
  await dialog(page).locator("input[type=file]").setInputFiles(process.env.PHOTO);
  await button(page, "Add Quote: Extras").click();

  await button(page, "Publish").click();
  await expect(page.locator(".field [role=alert]").filter({ hasText: "This is needed" })).toHaveCount(2);
  await box(page, "Title").fill("A late crossing");
  await box(page, "Words").fill("Mind the <gap>");
  await button(page, "Preview").click();

  const preview = page.frameLocator("iframe");
  await expect(preview.getByText("Mind the <gap>")).toBeVisible();
  await expect(preview.getByRole("link", { name: "Timetable" })).toHaveAttribute("href", "https://example.com/times");
  await accessible(page);
  await button(page, "Preview").click();
  expect(await site("/")).not.toContain("A late crossing");
});

test("publishes it, and sees it arrive on both replicas", async () => {
  await button(page, "Publish").click();
  await expect(page.getByText("Live on 2 of 2 replicas")).toBeVisible();
  const html = await site("/");
  expect(html).toContain("<h1>A late crossing</h1>");
  expect(
    (await fetch(SITE + /<img src="([^"]+)"/.exec(html)[1].replaceAll("&amp;", "&"))).headers.get("Content-Type"),
  ).toBe("image/jpeg");
});

test("loses neither editor's work in a conflict", async () => {
  await page.route("**/api/v1/documents/*", async (route) => {
    if (route.request().method() === "PATCH" && (await values(story)).title === "A late crossing") {
      await api("PATCH", `/documents/${story}`, { values: { title: "Their title", body: "<p>Their body</p>" } });
    }
    await route.continue();
  });
  await box(page, "Title").fill("My title");
  await expect(page.getByText("Someone else has also changed Title")).toBeVisible();
  await page.unrouteAll({ behavior: "wait" });
  await expect(box(page, "Body")).toHaveText("Their body");
  await accessible(page);

  await button(page, "Keep theirs").click();
  await expect(box(page, "Title")).toHaveValue("Their title");
  await saved(page);
  const [, mine] = (await api("GET", `/documents/${story}/versions`)).items;
  expect(JSON.stringify(await api("GET", `/documents/${story}/versions/${mine.id}`))).toContain("My title");
});

test("does not publish a change that it has not shown", async () => {
  let press;
  const pressed = new Promise((resolve) => (press = resolve));
  await page.route("**/api/v1/documents/*", async (route) => {
    if (route.request().method() === "PATCH") {
      await pressed;
      await api("PATCH", `/documents/${story}`, { values: { body: "<p>Unseen</p>" } });
    }
    await route.continue();
  });
  await box(page, "Title").fill("Seen");
  await button(page, "Publish").click();
  press();
  await expect(page.getByText("Someone else has just changed this page")).toBeVisible();
  await page.unrouteAll({ behavior: "wait" });
  expect((await api("GET", `/documents/${story}`)).state).toBe("changed");
});

test("keeps what was typed when the sign-in has ended, and over a reload without a server", async () => {
  await page.route("**/api/v1/documents/*", (route) =>
    route.request().method() === "PATCH" ? route.abort() : route.continue(),
  );
  await box(page, "Title").fill("Typed in the dark");
  await expect(page.getByText("Your changes are not saved yet")).toBeVisible();
  page.once("dialog", (warning) => warning.accept());
  await page.reload();
  await expect(box(page, "Title")).toHaveValue("Typed in the dark");

  await page.context().clearCookies();
  await page.unrouteAll({ behavior: "wait" });
  await expect(page.getByText("Sign in again")).toBeVisible();
  await signIn(page, "admin", PASSWORD);
  await saved(page);
  expect((await values(story)).title).toBe("Typed in the dark");
});

test("rolls back to the live version, and schedules in its own time zone", async () => {
  await page.getByRole("tab", { name: "History" }).click();
  await page.getByRole("button", { name: /Live$/ }).click();
  await expect(page.locator("del").first()).toBeVisible();
  await accessible(page);
  await button(page, "Roll back to this version").click();
  await expect(page.getByText("That version is now the draft")).toBeVisible();
  await page.getByRole("tab", { name: "Content" }).click();
  await expect(box(page, "Title")).toHaveValue("A late crossing");
  await expect(box(page, "Body")).toContainText("It leaves at ten.");

  await button(page, "More ways to publish").click();
  await page.getByRole("menuitem", { name: "Schedule…" }).click();
  await page.getByLabel("Unpublish at").fill("2099-05-17T09:00");
  await button(page, "Save schedule").click();
  await expect(page.getByRole("button", { name: /^Unpublishes 17 May 2099/ })).toBeVisible();
  expect((await api("GET", `/documents/${story}/schedule`)).items[0].at).toBe("2099-05-17T00:00:00Z");
});

test("imports a site after a dry run, and saves no value that it did not touch", async () => {
  await page.goto("/#/settings/transfer");
  await page.locator("input[type=file]").setInputFiles(process.env.SITE_ZIP);
  await button(page, "Dry run").click();
  await expect(page.getByText("The dry run passed")).toBeVisible();
  await accessible(page);
  await button(page, "Import").click();
  await expect(page.getByText(/Imported at position \d+/)).toBeVisible();

  await page.getByRole("link", { name: "Content", exact: true }).click();
  await page.getByLabel("Search pages").fill("concerts");
  await page.getByRole("treeitem", { name: "Concerts in the net loft" }).click();
  await box(page, "Body").click();
  const id = idInAddress(page);
  const before = await values(id);
  await page.getByRole("button", { name: /^Feed Coming up/ }).click();
  await box(page, "Headline").fill("Concerts");
  await expect.poll(() => values(id)).toEqual({ ...before, title: "Concerts" });
  await page.getByLabel("Search pages").clear();
});

test("sorts by keyboard, moves by dragging, and pages a long list", async () => {
  const item = (name) => page.getByRole("treeitem", { name, exact: true });
  const names = async (parent) => (await api("GET", `/documents?parentId=${parent}`)).items.map(({ name }) => name);
  const { parentId: culture } = await api("GET", `/documents/${idInAddress(page)}`);
  const order = await names(culture);
  await expect(item(order[0])).toBeVisible();
  await item("Culture").focus();
  await page.keyboard.press("ArrowDown");
  await expect(item(order[0])).toBeFocused();
  await page.keyboard.press("Alt+ArrowDown");
  await expect.poll(() => names(culture)).toEqual(order.toReversed());

  await item("Seed library opens").getByText("Seed library opens").dragTo(item("News").getByText("News"));
  await button(dialog(page), "Move").click();
  await expect.poll(() => names(culture)).toEqual(["Concerts in the net loft"]);

  for (let number = 1; number <= 101; number++)
    await api("POST", "/documents", { contentType: "story", parentId: story, name: `Crossing ${number}` });
  await page.reload();
  await item("Ferry").press("ArrowRight");
  await page.getByText("List all 101 pages").click();
  await button(page, "3").click();
  await expect(page.getByRole("link", { name: "Crossing 101" })).toBeVisible();
});

test("has a control for each editor, a grid with areas, blocks in text, and a second language", async () => {
  const quote = (await api("GET", "/document-types/quote")).id;
  const row = (await api("POST", "/document-types", { alias: "row", name: "Row", element: true })).id;
  const areas = ["left", "right"].map((alias, index) => ({
    key: `0000000${index}-0000-4000-8000-000000000000`,
    alias,
    columnSpan: 6,
  }));
  const editors = {
    Integer: {},
    Decimal: {},
    Slider: {},
    TrueFalse: {},
    Tags: {},
    MultipleTextstring: {},
    MarkdownEditor: {},
    DateTime: {},
    DateTimeWithTimeZone: {},
    ContentPicker: {},
    MultiUrlPicker: {},
    CheckBoxList: { items: ["One", "Two"] },
    RadioButtonList: { Items: [{ id: 1, value: "Alpha" }] },
    ColorPicker: { items: [{ value: "ff0000", label: "Red" }] },
    MediaPicker3: { crops: [{ alias: "square", width: 100, height: 100 }] },
    RichText: { blocks: [{ contentElementTypeKey: quote }] },
    BlockGrid: {
      blocks: [
        { contentElementTypeKey: row, areas, allowInAreas: false },
        { contentElementTypeKey: quote, allowAtRoot: false },
      ],
    },
  };
  const properties = [];
  for (const [name, configuration] of Object.entries(editors)) {
    const { id } = await api("POST", "/data-types", { name, editor: `Umbraco.${name}`, configuration });
    properties.push({ alias: name, dataType: id, variesByCulture: name === "Integer" });
  }
  await api("PUT", "/languages/sv-SE", { name: "Swedish" });
  await api("POST", "/document-types", { alias: "everything", variesByCulture: true, properties });
  const kept = `<p class="lead" lang="fr"><a id="top"></a><i class="icon"></i>Un <strong class="loud">seul</strong> <span style="color: navy;"><span lang="en">mot</span></span></p><ul><li>Un</li></ul><figure data-x="1"><p><iframe src="${SITE}/about/"></iframe></p><figcaption>Film</figcaption></figure>`;
  const { id } = await api("POST", "/documents", {
    contentType: "everything",
    name: "Everything",
    values: { RichText: `${kept}<p>End</p>` },
  });
  await page.goto(`/#/content/${id}`);
  await page.reload();

  const field = (alias) => page.locator(`[data-alias=${alias}]`);
  await box(page, "Integer").fill("42");
  await box(page, "Decimal").pressSequentially("1.50");
  await page.getByRole("slider", { name: "Slider" }).press("ArrowRight");
  await page.getByLabel("TrueFalse").press("Space");
  await box(page, "Tags").fill("boats");
  await page.keyboard.press("Enter");
  await button(page, "Add a line: MultipleTextstring").click();
  await page.keyboard.type("First");
  await box(page, "MarkdownEditor").fill("*Hi*");
  await page.getByLabel("DateTime", { exact: true }).fill("2031-05-17T18:30");
  await page.getByLabel("DateTimeWithTimeZone", { exact: true }).fill("2031-05-17T18:30");
  await button(page, "Choose a page: ContentPicker").click();
  await dialog(page).getByRole("treeitem", { name: "Ferry", exact: true }).click();
  await button(page, "Add a link: MultiUrlPicker").click();
  await box(dialog(page), "Address").fill("desk@example.com");
  await button(page, "Set link").click();
  await page.getByLabel("Two").check();
  await page.getByLabel("Alpha").check();
  await button(page, "Red").click();
  await button(page, "Choose media: MediaPicker3").click();
  await dialog(page).locator("input[type=file]").setInputFiles(process.env.PHOTO);
  await button(page, "Focal point and crops").click();
  await dialog(page)
    .locator("img")
    .first()
    .click({ position: { x: 5, y: 5 } });
  await accessible(page);
  await button(page, "Done").click();
  await box(page, "RichText").getByText("End").click();
  await page.keyboard.press("End");
  await button(page, "Insert a block").click();
  await dialog(page).getByRole("button", { name: "Quote" }).click();
  await box(field("RichText"), "Words").fill("In the text");
  await button(page, "Add Row: BlockGrid").click();
  await button(page, "Add Quote: left").click();
  await box(field("BlockGrid"), "Words").fill("In the grid");
  await button(page, "Move Quote elsewhere").click();
  await button(page, "Move here").last().click();
  await accessible(page);
  await choose(page, page, "Language", "Swedish (not written)");
  await expect(box(page, "Integer")).toHaveValue("");
  await box(page, "Integer").fill("7");
  await button(page, "Publish").click();
  await expect(page.getByText("Live on 2 of 2 replicas")).toBeVisible();

  const stored = await values(id);
  expect(stored.Integer).toBe(42);
  expect(stored.RichText.markup).toContain(kept);
  const delivered = await fetch(`${SITE}/umbraco/delivery/api/v2/content/item/${id}`, {
    headers: { "Accept-Language": "sv-SE" },
  });
  const quoted = (words) => ({ content: { properties: { words } } });
  expect((await delivered.json()).properties).toMatchObject({
    Integer: 7,
    Decimal: 1.5,
    Slider: 1,
    TrueFalse: true,
    Tags: ["boats"],
    MultipleTextstring: ["First"],
    MarkdownEditor: "*Hi*",
    DateTime: "2031-05-17T18:30:00Z",
    DateTimeWithTimeZone: "2031-05-17T18:30:00+09:00",
    ContentPicker: { id: story },
    MultiUrlPicker: [{ url: "mailto:desk@example.com" }],
    CheckBoxList: ["Two"],
    RadioButtonList: "Alpha",
    ColorPicker: "ff0000",
    MediaPicker3: [{ focalPoint: { left: expect.closeTo(0, 1) }, crops: [{ alias: "square" }] }],
    RichText: { blocks: [quoted("In the text")] },
    BlockGrid: { items: [{ areas: [{ items: [] }, { items: [quoted("In the grid")] }] }] },
  });
});

test("adds a webhook, sees a delivery fail, and sends it again", async () => {
  const keys = [];
  let status = 503;
  const receiver = createServer((request, response) => {
    keys.push(request.headers["x-key"]);
    response.writeHead(status, { Connection: "close" }).end();
  }).listen(Number(process.env.WEBHOOK_PORT), "127.0.0.1");
  try {
    await page.goto("/#/settings/webhooks");
    await button(page, "New webhook").click();
    await box(dialog(page), "Name").fill("Front end");
    await box(dialog(page), "URL").fill(SITE);
    await button(dialog(page), "Add header").click();
    await box(dialog(page), "Name of header 1").fill("X-Key");
    await dialog(page).getByLabel("Value of header 1").fill("sesame");
    await button(dialog(page), "Save").click();
    await expect(dialog(page).getByRole("alert")).toContainText("antumbra.webhooks.allowed-hosts");
    await accessible(page);
    await box(dialog(page), "URL").fill(`http://127.0.0.1:${process.env.WEBHOOK_PORT}/hook`);
    await button(dialog(page), "Save").click();
    await expect(box(dialog(page), "Secret")).toHaveValue(/^whsec_/);
    await button(dialog(page), "Done").click();
    await accessible(page);

    await page.getByRole("link", { name: "Front end" }).click();
    await api("POST", `/documents/${story}/publish`, {});
    const row = page.getByRole("row", { name: /Content published/ });
    await expect(row).toContainText("It answered 503.");
    await button(page, "Edit").click();
    await box(dialog(page), "Name").fill("Shop");
    await button(dialog(page), "Save").click();
    await expect(page.getByRole("heading", { name: "Shop" })).toBeVisible();
    status = 200;
    await row.getByRole("button", { name: /^Retry/ }).click();
    await expect(row).toContainText("Delivered");
    expect(keys).toEqual(["sesame", "sesame"]);
    await accessible(page);
    await row.getByRole("button", { name: /^Details/ }).click();
    await expect(dialog(page).getByRole("row")).toHaveText([/Status/, /503/, /200/]);
    await accessible(page);
    await page.keyboard.press("Escape");

    await button(page, "Delete").click();
    await button(dialog(page), "Delete").click();
    await expect(page.getByText("There are no webhooks.")).toBeVisible();
  } finally {
    receiver.close();
  }
});

test("opens a page whose text would freeze the browser, and lets it be downloaded and cleared", async () => {
  await api("POST", "/document-types", {
    alias: "report",
    properties: [{ alias: "body", name: "Body", editor: "Umbraco.RichText" }],
  });
  const body = "<p>x</p>".repeat(60_000);
  const { id } = await api("POST", "/documents", { contentType: "report", name: "Report", values: { body } });
  await page.goto(`/#/content/${id}`);

  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  expect((await readFile(await file.path(), "utf8")) === body).toBe(true);
  await button(page, "Clear…").click();
  await button(dialog(page), "Clear").click();
  await box(page, "Body").fill("Shorter");

  await expect
    .poll(async () => (await api("GET", `/documents/${id}`)).values.body?.markup.slice(0, 50))
    .toBe("<p>Shorter</p>");
});

test("every other screen is accessible", async () => {
  const photo = (await api("GET", "/media/search?q=ferry")).items[0].id;
  const screens = `content/${story}?tab=info content/releases content/redirects content/trash media media/${photo} cluster cluster/jobs cluster/schedules
    settings/languages settings/domains settings/dictionary settings/files settings/crawlers users users/tokens users/audit`;
  for (const screen of screens.split(/\s+/)) {
    const title = await page.title();
    await page.goto(`/#/${screen}`);
    if (!screen.includes("?")) await expect(page).not.toHaveTitle(title);
    await expect(page.getByRole("heading", { level: 1 })).not.toHaveText(/cannot be shown/);
    await accessible(page);
  }
});

test("adds a writer, who is offered neither publishing nor settings", async () => {
  await page.goto("/#/users");
  await button(page, "New user").click();
  await box(dialog(page), "Name").fill("Night desk");
  await box(dialog(page), "Login").fill("night");
  await dialog(page)
    .getByLabel(/^Password/)
    .fill("a long enough password");
  await choose(page, dialog(page), "Group", "Writer");
  await button(dialog(page), "Save").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.locator("header").getByRole("button").last().click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await signIn(page, "night", "a long enough password");

  await page.getByRole("treeitem", { name: "Ferry", exact: true }).click();
  await box(page, "Title").fill("By the night desk");
  await expect
    .poll(async () => (await api("GET", `/documents/${story}/versions`)).items[0].createdBy)
    .toMatch(/night/i);
  await expect(button(page, "Publish")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Settings" })).toHaveCount(0);
});
