import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export const { BACKOFFICE, SITE, TOKEN, PASSWORD } = process.env;

/** The management API, as someone else at another desk. */
export async function api(method, path, body) {
  const response = await fetch(`${BACKOFFICE}/api/v1${path}`, {
    method,
    headers: { Authorization: `Bearer ${TOKEN}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  expect(response.ok, text).toBe(true);
  return text && JSON.parse(text);
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const box = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog").last();
export const saved = (page) => expect(page.getByText("All changes saved")).toBeVisible();
export const idInAddress = (page) => /content\/([\da-f-]{36})/.exec(page.url())[1];

export async function choose(page, scope, label, option) {
  await box(scope, label).click();
  await page.getByRole("option", { name: option, exact: true }).first().click();
}

export async function signIn(page, login, password) {
  await page.getByLabel("Login").fill(login);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await button(page, "Sign in").click();
}

/** Collects script errors, breaches of the content security policy and requests to other hosts. */
export function watch(page) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
  page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
  return faults;
}

export async function accessible(page) {
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  await expect
    .poll(() => page.evaluate(() => document.getAnimations().some((one) => one.playState === "running")))
    .toBe(false);
  const { violations } = await new AxeBuilder({ page }).exclude("iframe").setLegacyMode().analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect.soft(serious, page.url()).toEqual([]);
}
