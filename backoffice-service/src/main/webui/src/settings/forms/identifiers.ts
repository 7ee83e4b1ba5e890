/** "Hero image" gives "heroImage". */
export function aliasOf(name: string): string {
  const words =
    name
      .normalize("NFKD")
      .replace(/[\p{M}'’]/gu, "")
      .normalize()
      .replace(/^\P{L}+/u, "")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .map((word, index) => {
      const rest = word === word.toUpperCase() ? word.slice(1).toLowerCase() : word.slice(1);
      return (index ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) + rest;
    })
    .join("");
}

export const same = (a: string | null | undefined, b: string | null | undefined) =>
  a?.toLowerCase() === b?.toLowerCase();

/** A random UUID. `crypto.randomUUID` is missing where the backoffice is served over plain HTTP. */
export function newId(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, (_, index: number) =>
    ((digits[index] ?? 0) % 16).toString(16),
  );
}
