import { useSyncExternalStore } from "react";
import type { Api } from "../api/client";

interface Session {
  me?: Api["Me"];
  /** Whether the sign-in form must be shown. */
  lapsed: boolean;
}

let session: Session = { lapsed: false };
let waiting: (() => void)[] = [];
const listeners = new Set<() => void>();

function change(next: Session) {
  session = next;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const csrf = () => session.me?.csrf ?? "";

export function signedIn(me: Api["Me"]) {
  // Requests that wait were someone else's.
  if (session.me && session.me.id !== me.id) return location.reload();
  change({ me, lapsed: false });
  waiting.forEach((resume) => resume());
  waiting = [];
}

/** Asks for a sign-in over whatever is on the screen, which stays as it is. */
export function signedInAgain(): Promise<void> {
  change({ ...session, lapsed: true });
  return new Promise((resume) => waiting.push(resume));
}

export const useSession = () => useSyncExternalStore(subscribe, () => session);

/** The user, and what to offer them. The server decides what they may do. */
export function useMe() {
  const me = useSession().me as Api["Me"];
  return { ...me, publishes: me.group !== "writer", administers: me.group === "administrator" && !me.branch };
}
