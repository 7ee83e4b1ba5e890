import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type * as Client from "../../src/api/client";
import { type Draft, NAME } from "../../src/content/Draft";
import { newTab } from "../tab";
import { PageServer } from "./PageServer";

const IDLE = 1200;
const RETRY = 4000;
const UNREACHABLE = "The backoffice cannot be reached.";
const OVERTAKEN = "Someone else has just changed this page";

let server: PageServer;
let shelf: Map<string, string>;
let tab: EventTarget;
let client: typeof Client;
let open: (culture?: string, user?: string, id?: string) => Promise<Draft>;
let draft: Draft;

const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);
const sent = () => server.patches.map(({ values }) => values);
const warnsOnLeaving = () => !tab.dispatchEvent(new Event("beforeunload", { cancelable: true }));

/** Only the browser's store is left of what went before. */
async function reload(user = "ann") {
  vi.clearAllTimers();
  tab = newTab(server.answer);
  client = await import("../../src/api/client");
  const { Draft } = await import("../../src/content/Draft");
  open = (culture = "en-GB", who = user, id = "ferry") => Draft.open(id, culture, who);
  draft = await open();
}

async function conflict() {
  draft.set("title", "Mine");
  server.store({ title: "Theirs" });
  await draft.save();
}

function refuseTitle() {
  server.check = ({ values }) => (values.title === "Bad" ? ["values.title", "it is too long."] : undefined);
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  server = new PageServer();
  shelf = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => shelf.get(key) ?? null,
    setItem: (key: string, value: string) => shelf.set(key, value),
    removeItem: (key: string) => shelf.delete(key),
  });
  await reload();
});

afterEach(() => vi.useRealTimers());

describe("saving", () => {
  test("a page that is only opened is not written", async () => {
    await draft.save();
    expect(draft.fields).toEqual({ [NAME]: "Ferry", title: "Title", body: "Body" });
    expect(draft.dirty).toBe(false);
    expect(server.patches).toEqual([]);
  });

  test("waits for a pause in the typing, and then writes once", async () => {
    draft.set("title", "A");
    await pass(IDLE - 1);
    draft.set("title", "AB");
    await pass(IDLE - 1);
    expect(draft.fields.title).toBe("AB");
    expect(draft.dirty).toBe(true);
    expect(sent()).toEqual([]);
    await pass(1);
    expect(sent()).toEqual([{ title: "AB" }]);
    expect(draft.dirty).toBe(false);
  });

  test("sends only what was touched, with the revision last seen", async () => {
    draft.set("title", "New");
    await draft.save();
    draft.set(NAME, "Boat");
    await draft.save();
    expect(server.patches).toEqual([
      { culture: "en-GB", values: { title: "New" }, ifMatch: '"1"' },
      { culture: "en-GB", name: "Boat", values: {}, ifMatch: '"2"' },
    ]);
  });

  test("clears a field with null", async () => {
    draft.set("title", null);
    await draft.save();
    expect(server.values).toEqual({ body: "Body" });
    expect(draft.dirty).toBe(false);
  });

  test("two saves at once write once", async () => {
    draft.set("title", "New");
    await Promise.all([draft.save(), draft.save()]);
    expect(sent()).toEqual([{ title: "New" }]);
  });

  test("what is typed during a save goes in the next", async () => {
    draft.set("title", "A");
    server.beforeWrite = () => draft.set("title", "AB");
    await draft.save();
    expect(draft.fields.title).toBe("AB");
    expect(draft.dirty).toBe(true);
    await pass(IDLE);
    expect(sent()).toEqual([{ title: "A" }, { title: "AB" }]);
    expect(draft.conflicts.size).toBe(0);
  });

  test("the server's spelling neither disturbs the typing nor counts as another's change", async () => {
    server.spell = (value) => String(value).trim();
    draft.set("title", "Two ");
    await draft.save();
    await draft.refresh();
    expect(draft.theirs("title")).toBe("Two");
    expect(draft.fields.title).toBe("Two ");
    expect(draft.epochs).toEqual({});
    expect(draft.arrived.size).toBe(0);
  });

  test("has the tree read again", async () => {
    const invalidate = vi.spyOn(client.queries, "invalidateQueries");
    draft.set(NAME, "Boat");
    await draft.save();
    expect(invalidate).toHaveBeenCalledExactlyOnceWith({ queryKey: ["tree"] });
  });

  test("tells a listener of typing and of saving, until it leaves", async () => {
    const seen: [number, boolean][] = [];
    const leave = draft.subscribe(() => seen.push([draft.version, draft.dirty]));
    draft.set("title", "A");
    await draft.save();
    leave();
    draft.set("title", "B");
    expect(seen).toEqual([
      [1, true],
      [2, false],
    ]);
  });
});

describe("languages", () => {
  test("a new one begins with the page's name, and leaves the others alone", async () => {
    const swedish = await open("sv-SE");
    swedish.set("title", "Rubrik");
    await swedish.save();
    expect(server.languages["sv-SE"]).toEqual({ name: "Ferry", values: { title: "Rubrik" } });
    expect(server.values.title).toBe("Title");
  });

  test("a name that was typed for a new one stays", async () => {
    const swedish = await open("sv-SE");
    swedish.set(NAME, "Färja");
    swedish.set("title", "Rubrik");
    await swedish.save();
    expect(server.languages["sv-SE"].name).toBe("Färja");
  });

  test("a save of the same field in another is no conflict", async () => {
    draft.set("title", "Mine");
    server.store({ title: "Rubrik" }, "Färja", "sv-SE");
    await draft.save();
    expect(server.values.title).toBe("Mine");
    expect([...draft.conflicts, ...draft.arrived]).toEqual([]);
  });
});

describe("someone else's change", () => {
  test("replaces that field alone, and is announced until dismissed", async () => {
    server.store({ body: "Theirs" });
    await draft.refresh();
    expect(draft.fields.body).toBe("Theirs");
    expect(draft.epochs).toEqual({ body: 1 });
    expect([...draft.arrived]).toEqual(["body"]);
    draft.dismiss();
    await draft.refresh();
    expect(draft.arrived.size).toBe(0);
  });

  test("may add a value, clear one or rename the page", async () => {
    server.store({ title: null, summary: "New" }, "Boat");
    await draft.refresh();
    expect(draft.fields).toEqual({ [NAME]: "Boat", body: "Body", summary: "New" });
    expect(draft.arrived).toEqual(new Set([NAME, "title", "summary"]));
  });

  test("replaces what this editor saved earlier", async () => {
    draft.set("title", "Mine");
    await draft.save();
    server.store({ title: "Theirs" });
    await draft.refresh();
    expect(draft.fields.title).toBe("Theirs");
    expect(draft.conflicts.size).toBe(0);
  });

  test("to another field survives a save", async () => {
    draft.set("title", "Mine");
    server.store({ body: "Theirs" });
    await draft.save();
    expect(server.patches.map(({ ifMatch }) => ifMatch)).toEqual(['"1"', '"2"']);
    expect(server.values).toEqual({ title: "Mine", body: "Theirs" });
    expect(draft.fields).toMatchObject(server.values);
    expect(draft.trouble).toBeUndefined();
  });

  test("is noticed when it comes right after this editor's save", async () => {
    draft.set("title", "Mine");
    server.afterWrite = () => server.store({ body: "Theirs" });
    await draft.save();
    expect([...draft.arrived]).toEqual(["body"]);
    expect(draft.epochs).toEqual({ body: 1 });
  });

  test("is no conflict when both wrote the same", async () => {
    draft.set("title", { words: ["Same"] });
    server.store({ title: { words: ["Same"] } });
    await draft.save();
    expect(draft.conflicts.size).toBe(0);
    expect(draft.dirty).toBe(false);
  });
});

describe("a conflict", () => {
  test("keeps both values, and overwrites nothing however long the typing goes on", async () => {
    await conflict();
    draft.set("title", "Mine still");
    await pass(10 * RETRY);
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(draft.fields.title).toBe("Mine still");
    expect(draft.theirs("title")).toBe("Theirs");
    expect(server.values.title).toBe("Theirs");
  });

  test("is also found by a refresh, before anything is sent", async () => {
    draft.set("title", "Mine");
    server.store({ title: "Theirs" });
    await draft.refresh();
    await draft.save();
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(sent()).toEqual([]);
  });

  test("does not hold back the other fields", async () => {
    draft.set("body", "My body");
    await conflict();
    expect(server.values).toEqual({ title: "Theirs", body: "My body" });
  });

  test("ends by keeping mine", async () => {
    await conflict();
    await draft.resolve("title", "mine");
    expect(server.values.title).toBe("Mine");
    expect(draft.conflicts.size).toBe(0);
    expect(draft.dirty).toBe(false);
  });

  test("ends by keeping theirs, after mine was saved for the history", async () => {
    await conflict();
    await draft.resolve("title", "theirs");
    expect(sent().slice(-2)).toEqual([{ title: "Mine" }, { title: "Theirs" }]);
    expect(draft.fields.title).toBe("Theirs");
    expect(draft.epochs).toEqual({ title: 1 });
    expect(draft.dirty).toBe(false);
  });

  test("keeping theirs clears a field that they cleared", async () => {
    draft.set("title", "Mine");
    server.store({ title: null });
    await draft.save();
    await draft.resolve("title", "theirs");
    expect(server.values).toEqual({ body: "Body" });
  });

  test("stays when theirs is chosen and mine cannot reach the history", async () => {
    await conflict();
    server.offline = true;
    await draft.resolve("title", "theirs");
    server.offline = false;
    await pass(RETRY);
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(draft.fields.title).toBe("Mine");
    expect(server.values.title).toBe("Theirs");
  });

  test("comes back when they have written again meanwhile", async () => {
    await conflict();
    server.store({ title: "Theirs again" });
    await draft.resolve("title", "mine");
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(server.values.title).toBe("Theirs again");
  });
});

describe("a refused value", () => {
  beforeEach(refuseTitle);

  test("is marked and not sent again, while the rest is saved", async () => {
    draft.set("title", "Bad");
    draft.set("body", "Good");
    await pass(10 * RETRY);
    expect(sent()).toEqual([{ title: "Bad", body: "Good" }, { body: "Good" }]);
    expect([...draft.refusals]).toEqual([["title", "It is too long."]]);
    expect(draft.fields.title).toBe("Bad");
    expect(draft.dirty).toBe(true);
  });

  test("is tried again once it is changed", async () => {
    draft.set("title", "Bad");
    await draft.save();
    draft.set("title", "Good");
    expect(draft.refusals.size).toBe(0);
    await pass(IDLE);
    expect(server.values.title).toBe("Good");
  });

  test("does not mark what was typed since it was sent", async () => {
    draft.set("title", "Bad");
    server.beforeWrite = () => draft.set("title", "Good");
    await draft.save();
    expect(draft.refusals.size).toBe(0);
    expect(server.values.title).toBe("Good");
  });

  test.each([
    ["name", NAME],
    ["values.body.words", "body"],
  ])("at %s marks the field %s", async (path, field) => {
    server.check = () => [path, "no."];
    draft.set(field, "Bad");
    await draft.save();
    expect([...draft.refusals]).toEqual([[field, "No."]]);
  });

  test("that was not sent is trouble for the whole page", async () => {
    server.check = () => ["values.body", "no."];
    draft.set("title", "Good");
    await draft.save();
    expect(draft.trouble).toBe("values.body: no.");
    expect(sent()).toHaveLength(1);
  });
});

describe("without a server", () => {
  test("tries again at intervals until the work is saved", async () => {
    server.offline = true;
    draft.set("title", "Mine");
    await pass(IDLE);
    expect(draft.trouble).toBe(UNREACHABLE);
    await pass(RETRY - 1);
    expect(sent()).toHaveLength(1);
    await pass(1);
    expect(sent()).toHaveLength(2);
    server.offline = false;
    await pass(RETRY);
    expect(server.values.title).toBe("Mine");
    expect(draft.trouble).toBeUndefined();
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    [500, 2],
    [503, 2],
    [403, 1],
    [404, 1],
  ])("an interval after a %i, the count of tries is %i", async (status, tries) => {
    server.failure = status;
    draft.set("title", "Mine");
    await pass(IDLE);
    await pass(RETRY);
    expect(sent()).toHaveLength(tries);
    expect(draft.trouble).toBe(`Failure ${status}.`);
    expect(draft.dirty).toBe(true);
  });

  test("does not overwrite what was saved in the meantime", async () => {
    server.offline = true;
    await conflict();
    server.offline = false;
    await pass(RETRY);
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(server.values.title).toBe("Theirs");
  });

  test("a refresh fails quietly", async () => {
    server.offline = true;
    await draft.refresh();
    expect(draft.trouble).toBeUndefined();
    expect(draft.fields.title).toBe("Title");
  });
});

describe("unsaved work", () => {
  test("is warned of and kept in the browser, until it is saved", async () => {
    expect([warnsOnLeaving(), shelf.size]).toEqual([false, 0]);
    draft.set("title", "Mine");
    expect([warnsOnLeaving(), shelf.size]).toEqual([true, 1]);
    await draft.save();
    expect([warnsOnLeaving(), shelf.size]).toEqual([false, 0]);
  });

  test("is found again by the screen of that page and language alone", async () => {
    draft.set("title", "Mine");
    expect(await open()).toBe(draft);
    expect((await open("sv-SE")).dirty).toBe(false);
    expect((await open("en-GB", "ann", "harbour")).dirty).toBe(false);
  });

  test("is saved after a reload, beside another's change to the rest", async () => {
    draft.set("title", "Mine");
    server.store({ body: "Theirs" });
    await reload();
    expect(draft.fields.title).toBe("Mine");
    await pass(IDLE);
    expect(server.values).toEqual({ title: "Mine", body: "Theirs" });
  });

  test("is in conflict after a reload if its field has changed, and after the next reload too", async () => {
    draft.set("title", "Mine");
    server.store({ title: "Theirs" });
    await reload();
    expect([...draft.conflicts]).toEqual(["title"]);
    await reload();
    await pass(IDLE);
    expect([...draft.conflicts]).toEqual(["title"]);
    expect(draft.fields.title).toBe("Mine");
    expect(sent()).toEqual([]);
  });

  test("is dropped after a reload if the server has it", async () => {
    draft.set("title", "Mine");
    server.store({ title: "Mine" });
    await reload();
    expect(draft.dirty).toBe(false);
    expect(shelf.size).toBe(0);
  });

  test("waits for its own user", async () => {
    draft.set("title", "Ann's");
    await reload("bob");
    expect(draft.fields.title).toBe("Title");
    await reload("ann");
    expect(draft.fields.title).toBe("Ann's");
  });

  test("is not removed by a tab that only looks at the page", async () => {
    const looking = draft;
    await reload();
    draft.set("title", "Mine");
    await looking.refresh();
    await reload();
    expect(draft.fields.title).toBe("Mine");
  });

  test("is still warned of and saved when the browser's store is full", async () => {
    vi.spyOn(localStorage, "setItem").mockImplementation(() => {
      throw new DOMException("Full", "QuotaExceededError");
    });
    draft.set("title", "Mine");
    expect(warnsOnLeaving()).toBe(true);
    await pass(IDLE);
    expect(server.values.title).toBe("Mine");
  });

  test("is discarded with its conflicts, refusals and trouble", async () => {
    server.check = ({ values }) => (values.body ? ["values.body", "no."] : undefined);
    draft.set("body", "Bad");
    await conflict();
    server.offline = true;
    draft.set(NAME, "Boat");
    await draft.save();
    expect([draft.conflicts.size, draft.refusals.size, draft.trouble]).toEqual([1, 1, UNREACHABLE]);

    draft.discard();
    expect([draft.conflicts.size, draft.refusals.size, draft.trouble]).toEqual([0, 0, undefined]);
    expect(draft.fields).toEqual({ [NAME]: "Ferry", title: "Theirs", body: "Body" });
    expect(draft.epochs).toEqual({ [NAME]: 1, title: 1, body: 1 });
    expect([warnsOnLeaving(), shelf.size]).toEqual([false, 0]);
  });
});

describe("an action on the page", () => {
  test("follows the save, and is given its revision", async () => {
    draft.set("title", "Mine");
    const seen = await draft.act(async () => [server.values.title, draft.params]);
    expect(seen).toEqual(["Mine", { path: { id: "ferry" }, header: { "If-Match": '"2"' } }]);
  });

  test("shows what it changed, and not as someone else's", async () => {
    await draft.act(async () => server.store({ title: "Rolled back" }));
    expect(draft.fields.title).toBe("Rolled back");
    expect(draft.epochs).toEqual({ title: 1 });
    expect(draft.arrived.size).toBe(0);
  });

  test.each([
    ["a conflict", () => server.store({ title: "Theirs" }), "See to the marked fields"],
    ["a refused value", refuseTitle, "See to the marked fields"],
    ["a lost connection", () => (server.offline = true), UNREACHABLE],
  ])("is stopped by %s", async (_, arrange, message) => {
    const action = vi.fn();
    draft.set("title", "Bad");
    arrange();
    await expect(draft.act(action)).rejects.toThrow(message);
    expect(action).not.toHaveBeenCalled();
  });

  test("is stopped once by a change that the editor has not seen", async () => {
    const action = vi.fn(async () => "done");
    draft.set("title", "Mine");
    server.store({ body: "Unseen" });
    await expect(draft.act(action)).rejects.toThrow(OVERTAKEN);
    expect(action).not.toHaveBeenCalled();
    expect(await draft.act(action)).toBe("done");
  });

  test("that the server finds out of date brings in the change", async () => {
    server.store({ body: "Unseen" });
    await expect(draft.act(() => Promise.reject(new client.Refusal(412, "Stale.")))).rejects.toThrow(OVERTAKEN);
    expect(draft.fields.body).toBe("Unseen");
    expect([...draft.arrived]).toEqual(["body"]);
  });

  test("passes on any other refusal, and saving goes on", async () => {
    const refusal = new client.Refusal(400, "It is needed.", "values.title");
    await expect(draft.act(() => Promise.reject(refusal))).rejects.toBe(refusal);
    draft.set("title", "Mine");
    await draft.save();
    expect(server.values.title).toBe("Mine");
  });

  test("that was done is not reported as failed when the page cannot be read again", async () => {
    const copy = async () => {
      server.offline = true;
      return "the copy";
    };
    expect(await draft.act(copy)).toBe("the copy");
  });

  test("that was refused keeps its reason when the page cannot be read again", async () => {
    const refusal = new client.Refusal(403, "Writers do not publish.");
    server.offline = true;
    await expect(draft.act(() => Promise.reject(refusal))).rejects.toBe(refusal);
  });
});
