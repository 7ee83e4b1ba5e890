import type { Api } from "../../api/client";
import { same } from "../forms/identifiers";

/** The built-in editors that are offered, by Umbraco's aliases. */
const OFFERED = {
  "Umbraco.TextBox": "Text",
  "Umbraco.TextArea": "Text area",
  "Umbraco.RichText": "Rich text",
  "Umbraco.MarkdownEditor": "Markdown",
  "Umbraco.EmailAddress": "Email address",
  "Umbraco.MultipleTextstring": "List of texts",
  "Umbraco.Tags": "Tags",
  "Umbraco.MediaPicker3": "Media picker",
  "Umbraco.ContentPicker": "Page picker",
  "Umbraco.MultiNodeTreePicker": "Multiple page picker",
  "Umbraco.MultiUrlPicker": "Links",
  "Umbraco.BlockList": "Block List",
  "Umbraco.BlockGrid": "Block Grid",
  "Umbraco.SingleBlock": "Single block",
  "Umbraco.TrueFalse": "Toggle",
  "Umbraco.DropDown.Flexible": "Dropdown",
  "Umbraco.RadioButtonList": "Radio buttons",
  "Umbraco.CheckBoxList": "Checkboxes",
  "Umbraco.Integer": "Whole number",
  "Umbraco.Decimal": "Decimal number",
  "Umbraco.Slider": "Slider",
  "Umbraco.DateTime": "Date picker",
  "Umbraco.DateOnly": "Date only",
  "Umbraco.TimeOnly": "Time only",
  "Umbraco.DateTimeUnspecified": "Date and time",
  "Umbraco.DateTimeWithTimeZone": "Date and time with zone",
  "Umbraco.ColorPicker": "Colour from a list",
  "Umbraco.ColorPicker.EyeDropper": "Any colour",
  "Umbraco.UploadField": "File upload",
  "Umbraco.ImageCropper": "Image cropper",
  "Umbraco.Label": "Label",
};

/** Those that only an import brings. */
const IMPORTED = {
  "Umbraco.TinyMCE": "Rich text (TinyMCE)",
  "Umbraco.MediaPicker": "Media picker (old)",
  "Umbraco.MemberPicker": "Member picker",
  "Umbraco.MemberGroupPicker": "Member group picker",
  "Umbraco.UserPicker": "User picker",
};

const NAMES = { ...OFFERED, ...IMPORTED };

export type Editor = keyof typeof NAMES;

export const builtIn = (alias: string) => (Object.keys(NAMES) as Editor[]).find((editor) => same(editor, alias));

export function editorName(alias: string): string {
  const editor = builtIn(alias);
  return editor ? NAMES[editor] : alias;
}

export function editorOptions(current?: string | null) {
  return [...new Set([...Object.keys(OFFERED), ...(current ? [current] : [])])].map((value) => ({
    value,
    label: editorName(value),
  }));
}

type Named = Pick<Api["DataType"], "name" | "editor">;

/** The server names an editor's plain data type after the editor's alias. */
export const isPlain = (type: Named) => type.name === type.editor;

export const dataTypeName = (type: Named) => (isPlain(type) ? editorName(type.editor) : type.name);
