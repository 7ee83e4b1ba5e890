import { vi } from "vitest";

/** Node refuses an address without a host. */
class PageRequest extends Request {
  constructor(path: string, init?: RequestInit) {
    super(new URL(path, "http://backoffice.test"), init);
  }
}

/** Starts the app afresh, as a new tab or a reload does: modules imported after this have no memory. Returns its window. */
export function newTab(answer: (request: Request) => Promise<Response>): EventTarget {
  const window = new EventTarget();
  vi.resetModules();
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  vi.stubGlobal("Request", PageRequest);
  vi.stubGlobal("fetch", answer);
  return window;
}
