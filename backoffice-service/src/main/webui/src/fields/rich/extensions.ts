import { Link } from "@mantine/tiptap";
import { Extension, Mark, Node, type NodeViewRenderer } from "@tiptap/core";
import { Image } from "@tiptap/extension-image";
import { Subscript } from "@tiptap/extension-subscript";
import { Superscript } from "@tiptap/extension-superscript";
import { TableKit } from "@tiptap/extension-table";
import { TextAlign } from "@tiptap/extension-text-align";
import { StarterKit } from "@tiptap/starter-kit";
import { idOf } from "../stored";

// Tiptap drops whatever its schema lacks. These keep the markup that real sites hold.

export type Attributes = Record<string, string | undefined>;

const BOXES = ["div", "section", "article", "aside", "figure", "details", "dl", "address", "header", "footer", "nav"];
const LINES = ["figcaption", "summary", "dt", "dd"];
const SPANS = ["span", "abbr", "cite", "mark", "small", "ins", "kbd", "q", "time", "dfn", "var", "samp"];
const EMBEDS = ["iframe", "video", "audio"];
export const BLOCKS = ["umb-rte-block", "umb-rte-block-inline"];

/** What each of Tiptap's own types reads by itself. */
const READ: Record<string, string[]> = {
  paragraph: [],
  bold: [],
  italic: [],
  code: [],
  codeBlock: [],
  heading: [],
  bulletList: [],
  listItem: [],
  blockquote: [],
  horizontalRule: [],
  table: [],
  tableRow: [],
  orderedList: ["start", "type"],
  tableCell: ["colspan", "rowspan", "colwidth"],
  tableHeader: ["colspan", "rowspan", "colwidth"],
  link: ["href", "target", "rel", "class", "title"],
  image: ["src", "alt", "title", "width", "height"],
};

function attributesOf(element: HTMLElement, known: string[]): Attributes | null {
  const all = [...element.attributes]
    .filter(({ name }) => !known.includes(name) && !/^(on|data-pm-|contenteditable|srcdoc)/.test(name))
    .map(({ name, value }) => [
      name,
      name === "style" && /^(P|H\d)$/.test(element.tagName) ? value.replace(/text-align:[^;]*;?/, "").trim() : value,
    ])
    .filter(([name, value]) => name !== "style" || value);
  return all.length ? Object.fromEntries(all) : null;
}

const rest = (known: string[] = []) => ({
  rest: {
    default: null,
    keepOnSplit: false,
    parseHTML: (element: HTMLElement) => attributesOf(element, known),
    renderHTML: (attributes: { rest?: Attributes }) => attributes.rest ?? {},
  },
});

const named = (tag: string) => `html_${tag.replaceAll("-", "_")}`;

export const nodeFor = (tag: string, attributes: Attributes) => ({ type: named(tag), attrs: { rest: attributes } });

const container = (tag: string, content: string) =>
  Node.create({
    name: named(tag),
    group: "block",
    content,
    defining: true,
    addAttributes: () => rest(),
    parseHTML: () => [{ tag }],
    renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
  });

const span = (tag: string, selector: string) =>
  Mark.create({
    name: named(tag),
    excludes: "",
    addAttributes: () => rest(),
    parseHTML: () => [{ tag: selector }],
    renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes, 0],
  });

/** An anchor or an icon, which has no text for a mark to lie on. */
const hollow = (tag: string) =>
  Node.create({
    name: named(`empty-${tag}`),
    group: "inline",
    inline: true,
    atom: true,
    addAttributes: () => rest(),
    parseHTML: () => [{ tag: `${tag}:empty:is([id], [name], [class])`, priority: 100 }],
    renderHTML: ({ HTMLAttributes }) => [tag, HTMLAttributes],
  });

/** Shown as a label, so that the editor loads nothing from elsewhere. */
function labelled(tag: string, label: (attributes: Attributes) => string) {
  const inline = tag !== "umb-rte-block";
  const view: NodeViewRenderer = ({ node }) => {
    const dom = document.createElement(inline ? "span" : "div");
    dom.className = "rich-atom";
    dom.textContent = label(node.attrs.rest ?? {});
    return { dom };
  };
  return Node.create({
    name: named(tag),
    group: inline ? "inline" : "block",
    inline,
    atom: true,
    draggable: true,
    addAttributes: () => ({
      ...rest(),
      sources: {
        default: [],
        rendered: false,
        parseHTML: (element) =>
          [...element.querySelectorAll<HTMLElement>("source, track")].map((source) => [
            source.localName,
            attributesOf(source, []) ?? {},
          ]),
      },
    }),
    parseHTML: () => [{ tag }],
    renderHTML: ({ node, HTMLAttributes }) => [tag, HTMLAttributes, ...node.attrs.sources],
    addNodeView: () => view,
  });
}

export const blockKey = (attributes: Attributes) =>
  idOf(attributes["data-content-key"] ?? attributes["data-content-udi"]);

export function extensions(siteUrl: string, blockName: (key?: string) => string) {
  const picture: NodeViewRenderer = ({ node }) => {
    const dom = document.createElement("img");
    const id = idOf(node.attrs.rest?.["data-udi"]);
    dom.src = id ? `/api/v1/media/${id}/file` : String(node.attrs.src).replace(/^\/(?!\/)/, `${siteUrl}/`);
    dom.alt = node.attrs.alt ?? "";
    return { dom };
  };
  return [
    StarterKit.configure({ link: false, trailingNode: false }),
    Link.configure({ openOnClick: false, HTMLAttributes: { target: null, rel: null } }),
    Image.extend({ addNodeView: () => picture }).configure({ inline: true, allowBase64: true }),
    TextAlign.configure({ types: ["heading", "paragraph"] }),
    TableKit,
    Subscript,
    Superscript,
    Extension.create({
      name: "rest",
      addGlobalAttributes: () =>
        Object.entries(READ).map(([type, known]) => ({ types: [type], attributes: rest(known) })),
    }),
    ...BOXES.map((tag) => container(tag, "block+")),
    ...LINES.map((tag) => container(tag, "inline*")),
    ...SPANS.map((tag) => span(tag, tag)),
    span("a", "a:not([href])"),
    ...["a", "i", "span"].map(hollow),
    ...EMBEDS.map((tag) => labelled(tag, (attributes) => `Embedded: ${attributes.src ?? tag}`)),
    ...BLOCKS.map((tag) => labelled(tag, (attributes) => `Block: ${blockName(blockKey(attributes))}`)),
  ];
}
