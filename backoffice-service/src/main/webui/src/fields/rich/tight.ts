/** Tiptap puts a paragraph in every list item and cell, which changes their spacing on a site that had none. */
export function tightened(html: string): string {
  const { body } = new DOMParser().parseFromString(`<body>${html}`, "text/html");
  for (const paragraph of body.querySelectorAll(":is(li, td, th) > p:first-child:only-of-type")) {
    if (!paragraph.hasAttributes()) paragraph.replaceWith(...paragraph.childNodes);
  }
  return body.innerHTML;
}

export const isLoose = (html: string) => /<(li|td|th)\b[^>]*>\s*<p>/.test(html);
