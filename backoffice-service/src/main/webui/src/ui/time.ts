/** The editor's own time zone. */
export const ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const when = (instant: string | null | undefined) => (instant ? FORMAT.format(new Date(instant)) : "");

/** An instant as a datetime-local input shows it, in the editor's zone. */
export function localInput(instant: string): string {
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
