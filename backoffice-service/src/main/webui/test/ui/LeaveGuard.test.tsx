// @vitest-environment jsdom
import { HeadlessMantineProvider } from "@mantine/core";
import { act } from "react";
import { createRoot } from "react-dom/client";
import { createMemoryRouter, RouterProvider } from "react-router";
import { expect, onTestFinished, test, vi } from "vitest";
import { LeaveGuard } from "../../src/ui/LeaveGuard";

const LOSS = "It will be lost.";

async function show(when: boolean) {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  const router = createMemoryRouter(
    [
      { path: "/item", element: <LeaveGuard when={when} loss={LOSS} /> },
      { path: "/list", element: null },
    ],
    { initialEntries: ["/list", "/item"] },
  );
  const root = createRoot(document.createElement("div"));
  onTestFinished(() => act(async () => root.unmount()));
  await act(async () =>
    root.render(
      <HeadlessMantineProvider>
        <RouterProvider router={router} />
      </HeadlessMantineProvider>,
    ),
  );
  return router;
}

const asks = () => document.body.textContent.includes(LOSS);
const warnsOnClosing = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
const press = (name: string) =>
  act(async () => [...document.querySelectorAll("button")].find((button) => button.textContent === name)?.click());

test("lets a screen without unsaved work go", async () => {
  const router = await show(false);
  expect(warnsOnClosing()).toBe(false);
  await act(() => router.navigate("/list"));
  expect(router.state.location.pathname).toBe("/list");
});

test("warns before the tab is closed", async () => {
  await show(true);
  expect(warnsOnClosing()).toBe(true);
});

test.each([
  ["Stay", "/item"],
  ["Leave", "/list"],
])("asks, and %s ends on %s", async (answer, path) => {
  const router = await show(true);
  await act(() => router.navigate("/list"));
  expect(asks()).toBe(true);
  await press(answer);
  expect(asks()).toBe(false);
  expect(router.state.location.pathname).toBe(path);
});

test.each([-1, "/item?site=other"])("also asks before going to %s", async (to) => {
  const router = await show(true);
  await act(() => router.navigate(to as string));
  expect(asks()).toBe(true);
});

test("lets a screen replace its own address", async () => {
  const router = await show(true);
  await act(() => router.navigate("/list", { replace: true }));
  expect(router.state.location.pathname).toBe("/list");
});
