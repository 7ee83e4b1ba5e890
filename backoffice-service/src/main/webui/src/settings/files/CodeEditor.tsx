import { css } from "@codemirror/lang-css";
import { html } from "@codemirror/lang-html";
import { javascript } from "@codemirror/lang-javascript";
import { EditorView } from "@codemirror/view";
import { Paper } from "@mantine/core";
import { basicSetup } from "codemirror";
import { useEffect, useRef } from "react";

const LOOK = EditorView.theme({
  "&": { height: "max(16rem, 100dvh - 15.5rem)", fontSize: "0.875rem" },
  ".cm-scroller": { fontFamily: "var(--mantine-font-family-monospace)" },
  ".cm-gutters": { color: "var(--mantine-color-dimmed)" },
});

function languageOf(path: string) {
  if (/\.css$/i.test(path)) return css();
  if (/\.(m?js|json|webmanifest)$/i.test(path)) return javascript();
  return /\.(html?|xml|svg)$/i.test(path) ? html() : [];
}

interface Props {
  path: string;
  /** Read once. From then on the editor holds the text. */
  initial: string;
  /** Each new one moves the cursor to its line. */
  fault?: { line: number };
  onChange: (text: string) => void;
}

export function CodeEditor({ path, initial, fault, onChange }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef({ initial, onChange });
  useEffect(() => {
    latest.current = { initial, onChange };
  });

  useEffect(() => {
    const doc = latest.current.initial;
    const lineBreak = doc.includes("\r\n") ? "\r\n" : "\n";
    const editor = new EditorView({
      parent: frame.current ?? undefined,
      doc,
      extensions: [
        basicSetup,
        LOOK,
        languageOf(path),
        EditorView.contentAttributes.of({ "aria-label": `Text of ${path}`, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) latest.current.onChange(state.doc.sliceString(0, undefined, lineBreak));
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [path]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || !fault) return;
    const { from, to } = editor.state.doc.line(Math.min(fault.line, editor.state.doc.lines));
    // A cursor and not a selection, which the next key would replace.
    editor.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    editor.focus();
  }, [fault]);

  return <Paper ref={frame} withBorder style={{ overflow: "hidden", isolation: "isolate" }} />;
}
