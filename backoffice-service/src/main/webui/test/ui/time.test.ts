import { expect, test, vi } from "vitest";
import { localInput } from "../../src/ui/time";

test.each([
  ["Asia/Tokyo", "2031-05-17T18:30:00Z", "2031-05-18T03:30"],
  ["Europe/London", "2031-01-17T18:30:00Z", "2031-01-17T18:30"],
  ["Europe/London", "2031-07-17T18:30:00Z", "2031-07-17T19:30"],
])("in %s, %s is shown as %s", (zone, instant, shown) => {
  vi.stubEnv("TZ", zone);
  expect(localInput(instant)).toBe(shown);
});
