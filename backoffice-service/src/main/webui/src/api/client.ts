import { QueryClient } from "@tanstack/react-query";
import createClient from "openapi-fetch";
import { csrf, signedInAgain } from "../session/me";
import type { components, paths } from "./schema";

export type Api = components["schemas"];

/** A problem detail from the server, or a status of 0 where there was no answer. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }

  static of(status: number, body: unknown): Refusal {
    const problem = (body ?? {}) as { detail?: string; field?: string };
    return new Refusal(status, problem.detail ?? `The server answered ${status}.`, problem.field);
  }

  /** The message without the field's name before it. */
  get reason(): string {
    const text =
      this.field && this.message.startsWith(`${this.field}: `)
        ? this.message.slice(this.field.length + 2)
        : this.message;
    return text.charAt(0).toUpperCase() + text.slice(1);
  }
}

export const UNREACHABLE = "The backoffice cannot be reached.";
const TIME_LIMIT = 120_000;
const UNATTENDED_AFTER = 60_000;

// A screen that only polls must not keep its sign-in from going idle.
let lastInput = Date.now();
["pointerdown", "keydown"].forEach((input) => addEventListener(input, () => (lastInput = Date.now()), true));

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A request that meets an expired sign-in waits for a new one, and is then sent again. */
async function send(request: Request): Promise<Response> {
  for (;;) {
    const attempt = request.clone();
    attempt.headers.set("Antumbra-Csrf", csrf());
    if (Date.now() - lastInput > UNATTENDED_AFTER) attempt.headers.set("Antumbra-Unattended", "true");
    const response = await fetch(attempt, { signal: AbortSignal.timeout(TIME_LIMIT) }).catch(() => {
      throw new Refusal(0, UNREACHABLE);
    });
    const lapsed = response.status === 401 || (response.status === 403 && /csrf/i.test(await response.clone().text()));
    if (!lapsed || request.url.endsWith("/api/v1/session")) return response;
    await signedInAgain();
  }
}

export const api = createClient<paths>({ fetch: send });

/** The answer's body; throws a {@link Refusal} for anything but a success. */
export async function ok<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call;
  if (!response.ok) throw Refusal.of(response.status, error);
  return data as T;
}

/** The parameters of a route whose path has only an id. */
export const at = (id: string) => ({ params: { path: { id } } });

export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      staleTime: 2000,
      retry: (count, error) => count < 2 && error instanceof Refusal && (error.status === 0 || error.status >= 500),
    },
    mutations: { networkMode: "always" },
  },
});
