import type { Editor } from "@tiptap/core";
import { type Link, NO_LINK } from "../LinkDialog";
import { idOf, text } from "../stored";

/** The link at the cursor, which is then selected whole; or a new one for the selected words. */
export function selectLink(editor: Editor): Link {
  editor.commands.extendMarkRange("link");
  const { href, target, rest } = editor.getAttributes("link");
  const { from, to } = editor.state.selection;
  const [, address = "", suffix = ""] = /^([^#]*?)((?:#|(?<=\}|%7D)\?).*)?$/s.exec(text(href)) ?? [];
  const local = /localLink:([^}%]+)/i.exec(address)?.[1];
  const id = idOf(local);
  const entity = rest?.type === "media" || local?.includes("//media/") ? "media" : "document";
  return {
    ...NO_LINK,
    item: id ? { entity, id } : undefined,
    url: id ? "" : address,
    suffix,
    name: editor.state.doc.textBetween(from, to, " "),
    newTab: target === "_blank",
  };
}

/** Internal links are stored by id, as Umbraco does, so they follow a page that moves. */
export function setLink(editor: Editor, { item, url, suffix, name, newTab }: Link) {
  const old = editor.getAttributes("link");
  const rel = new Set([...text(old.rel).split(" ").filter(Boolean), ...(newTab ? ["noopener"] : [])]);
  const kept = Object.entries(old.rest ?? {}).filter(
    ([attribute]) => !["type", "data-anchor", "data-udi"].includes(attribute),
  );
  const attrs = {
    ...old,
    href: (item ? `/{localLink:${item.id}}` : url) + suffix,
    target: newTab ? "_blank" : null,
    rel: [...rel].join(" ") || null,
    rest: { ...Object.fromEntries(kept), ...(item && { type: item.entity }) },
  };
  const { from, to, empty } = editor.state.selection;
  if (!empty && (!name || name === editor.state.doc.textBetween(from, to, " "))) {
    editor.chain().focus().setLink(attrs).run();
  } else {
    editor
      .chain()
      .focus()
      .insertContent({ type: "text", text: name || attrs.href, marks: [{ type: "link", attrs }] })
      .run();
  }
}
