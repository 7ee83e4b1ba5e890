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
