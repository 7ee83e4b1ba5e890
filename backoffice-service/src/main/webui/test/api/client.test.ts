import { afterEach, expect, test, vi } from "vitest";
import type { Api } from "../../src/api/client";
import { newTab } from "../tab";

const me = (csrf: string) => ({ id: "ann", csrf }) as Api["Me"];

/** The server gives these answers in turn, and then succeeds. */
async function start(...answers: Response[]) {
  const requests: Request[] = [];
  const tab = newTab(async (request) => {
    requests.push(request);
    return answers.shift() ?? Response.json({ name: "Ferry" });
  });
  const { api, at, ok } = await import("../../src/api/client");
  const session = await import("../../src/session/me");
  session.signedIn(me("first"));
  const rename = () => ok(api.PATCH("/api/v1/media/{id}", { ...at("1"), body: { name: "Ferry" } }));
  return { tab, requests, session, rename, whoAmI: () => ok(api.GET("/api/v1/session")) };
}

afterEach(() => vi.useRealTimers());

test("a problem becomes a refusal, whose reason does not name the field", async () => {
  const { rename } = await start(Response.json({ detail: "name: it is taken.", field: "name" }, { status: 409 }));
  await expect(rename()).rejects.toMatchObject({ status: 409, field: "name", reason: "It is taken." });
});

test("a proxy's error page is told by its status", async () => {
  const { rename } = await start(new Response("<h1>Bad gateway</h1>", { status: 502 }));
  await expect(rename()).rejects.toThrow("The server answered 502.");
});

test.each([
  [401, "Sign in."],
  [403, "The CSRF token is wrong."],
])("after %i %s a request waits for a sign-in, and is sent again whole", async (status, detail) => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const { requests, session, rename } = await start(Response.json({ detail }, { status }));
  const renamed = rename();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(requests).toHaveLength(1);
  session.signedIn(me("second"));
  expect(await renamed).toEqual({ name: "Ferry" });
  expect(requests.map(({ headers }) => headers.get("Antumbra-Csrf"))).toEqual(["first", "second"]);
  expect(await requests[1].json()).toEqual({ name: "Ferry" });
});

test("a lack of rights, or a refusal of the session itself, waits for nothing", async () => {
  const { rename, whoAmI } = await start(
    Response.json({ detail: "Writers cannot." }, { status: 403 }),
    Response.json({}, { status: 401 }),
  );
  await expect(rename()).rejects.toMatchObject({ status: 403 });
  await expect(whoAmI()).rejects.toMatchObject({ status: 401 });
});

test("requests are marked unattended from a minute after the last input", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { tab, requests, rename } = await start();
  await rename();
  vi.advanceTimersByTime(60_001);
  await rename();
  tab.dispatchEvent(new Event("keydown"));
  await rename();
  expect(requests.map(({ headers }) => headers.has("Antumbra-Unattended"))).toEqual([false, true, false]);
});
