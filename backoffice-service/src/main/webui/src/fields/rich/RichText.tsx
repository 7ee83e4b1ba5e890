import "@mantine/tiptap/styles.css";
import { Button, Modal, Stack, Textarea, TextInput } from "@mantine/core";
import { RichTextEditor } from "@mantine/tiptap";
import { useEditor } from "@tiptap/react";
import { useRef, useState } from "react";
import type { Api } from "../../api/client";
import { MediaPicker } from "../../media/MediaPicker";
import { useMe } from "../../session/me";
import { BlockCard } from "../blocks/BlockCard";
import { BlockValue, keyIn } from "../blocks/BlockValue";
import { KindDialog } from "../blocks/KindDialog";
import { type Kind, kindsOf } from "../blocks/kinds";
import { type ControlProps, useForm } from "../form";
import { type Link, LinkDialog } from "../LinkDialog";
import { editorOf, idOf, isObject, isOn, member, text, udi, unwrap } from "../stored";
import { extensions, nodeFor } from "./extensions";
import { selectLink, setLink } from "./links";
import { isLoose, tightened } from "./tight";
import { type Tool, Toolbar } from "./Toolbar";

const usedIn = (markup: string, blocks: BlockValue) => {
  const keys = [...markup.matchAll(/data-content-(?:key|udi)="([^"]+)"/g)].map((match) => idOf(match[1]));
  return blocks.layout.filter((entry) => keys.includes(keyIn(entry, "content")));
};

/** It reads its value once: give it a new key to show another. */
export function RichText({ label, type, value, onChange }: ControlProps) {
  const { schema, culture, readOnly } = useForm();
  const { siteUrl } = useMe();
  const json = unwrap(value);
  const stored = isObject(json) ? json : { markup: text(value) };
  const markup = text(stored.markup);
  const kinds = kindsOf(schema, type);
  // Also the blocks that were deleted from the text, so that undo brings them back.
  const pool = useRef(new BlockValue(stored.blocks, "Umbraco.RichText"));
  const [tool, setTool] = useState<Tool>();
  const [link, setLinkShown] = useState<Link>();

  const [fresh, setFresh] = useState<string>();

  // A package's editor is served as it is stored, so its bare HTML stays bare.
  const bare = !isObject(json) && !/^(richtext|tinymce)$/.test(editorOf(type));
  const emit = (html: string) =>
    onChange(
      bare
        ? html
        : {
            ...stored,
            markup: html,
            ...(pool.current.layout.length ? { blocks: pool.current.withLayout(usedIn(html, pool.current)).json } : {}),
          },
    );
  const [options] = useState(() => ({
    content: markup,
    editorProps: { attributes: { role: "textbox", "aria-label": label, "aria-multiline": "true" } },
    extensions: extensions(
      siteUrl ?? "",
      (key) =>
        schema.type(text(pool.current.element({ contentKey: key }, "content")?.contentTypeKey))?.name ?? "unknown",
    ),
  }));
  const editor = useEditor({
    ...options,
    editable: !readOnly,
    shouldRerenderOnTransaction: true,
    onUpdate: ({ editor, transaction }) =>
      transaction.docChanged && emit(isLoose(options.content) ? editor.getHTML() : tightened(editor.getHTML())),
  });

  const open = (chosen: Tool) => {
    if (chosen === "link") setLinkShown(selectLink(editor));

    setTool(chosen);
  };
  const close = () => setTool(undefined);
  const closeSource = () => {
    editor.commands.setContent(markup, { emitUpdate: false });
    close();
  };
  const addImage = (item: Api["MediaDetail"]) =>
    editor
      .chain()
      .focus()
      .insertContent({
        type: "image",
        attrs: {
          src: item.file?.url,
          alt: text(item.values.altText) || item.name,
          rest: { "data-udi": udi("media", item.id) },
        },
      })
      .run();
  const addBlock = (kind: Kind) => {
    const [filled, entry] = pool.current.withBlock(kind.type, kind.settingsType, culture);
    pool.current = filled.withLayout([...filled.layout, entry]);
    setFresh(keyIn(entry, "content"));
    const tag = isOn(member(kind.configuration, "displayInline")) ? "umb-rte-block-inline" : "umb-rte-block";
    editor
      .chain()
      .focus()
      .insertContent(
        nodeFor(
          tag,
          entry.contentUdi
            ? { "data-content-udi": text(entry.contentUdi) }
            : { "data-content-key": text(entry.contentKey) },
        ),
      )
      .run();
  };
  const changeBlocks = (blocks: BlockValue) => {
    pool.current = blocks;
    emit(markup);
  };

  return (
    <>
      <RichTextEditor editor={editor} variant="subtle" className="rich">
        {!readOnly && <Toolbar editor={editor} hasBlocks={kinds.length > 0} onTool={open} />}
        <RichTextEditor.Content />
      </RichTextEditor>
      {editor.isActive("image") && (
        <TextInput
          size="xs"
          label="The image's alternative text"
          value={text(editor.getAttributes("image").alt)}
          onChange={(event) =>
            editor
              .chain()
              .updateAttributes("image", { alt: event.target.value })
              .setNodeSelection(editor.state.selection.from)
              .run()
          }
        />
      )}
      {usedIn(markup, pool.current).map((entry) => (
        <BlockCard
          key={keyIn(entry, "content")}
          blocks={pool.current}
          entry={entry}
          kinds={kinds}
          fresh={fresh === keyIn(entry, "content")}
          onChange={changeBlocks}
        />
      ))}
      {tool === "link" && link && (
        <LinkDialog link={link} onSave={(changed) => setLink(editor, changed)} onClose={close} />
      )}
      {tool === "image" && <MediaPicker imagesOnly onPick={addImage} onClose={close} />}
      {tool === "block" && <KindDialog kinds={kinds} onPick={addBlock} onClose={close} />}
      <Modal opened={tool === "source"} title={`${label} as HTML`} size="xl" onClose={closeSource}>
        <Stack>
          <Textarea
            aria-label="HTML"
            data-autofocus
            autosize
            minRows={10}
            styles={{ input: { fontFamily: "monospace" } }}
            value={markup}
            onChange={(event) => emit(event.target.value)}
          />
          <Button ml="auto" onClick={closeSource}>
            Done
          </Button>
        </Stack>
      </Modal>
    </>
  );
}
