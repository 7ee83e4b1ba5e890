import { type ComponentType, lazy } from "react";
import type { Api } from "../api/client";
import { BlockEditor } from "./blocks/BlockEditor";
import { Checkboxes, Colours, Dropdown, EyeDropper, Radios, Tags, Toggle } from "./Choices";
import { ClassicDate, ZonedDate } from "./Dates";
import type { ControlProps } from "./form";
import { Links } from "./Links";
import { FileField, MediaField } from "./Media";
import { NumberBox, Range } from "./Numbers";
import { PagesField } from "./Pages";
import { editorOf, member, setting, text, unwrap } from "./stored";
import { Label, Lines, Markdown, Members, TextArea, TextBox, Unknown } from "./Texts";

const RichText = lazy(async () => ({ default: (await import("./rich/RichText")).RichText }));

/** A function, since block editors and this file import each other. */
const builtIn = (): Record<string, ComponentType<ControlProps> | undefined> => ({
  textbox: TextBox,
  emailaddress: TextBox,
  textarea: TextArea,
  markdowneditor: Markdown,
  multipletextstring: Lines,
  label: Label,

  memberpicker: Members,
  membergrouppicker: Members,
  integer: NumberBox,
  decimal: NumberBox,
  userpicker: NumberBox,
  slider: Range,
  truefalse: Toggle,
  "dropdown.flexible": Dropdown,
  radiobuttonlist: Radios,
  checkboxlist: Checkboxes,
  tags: Tags,
  colorpicker: Colours,
  "colorpicker.eyedropper": EyeDropper,
  datetime: ClassicDate,
  dateonly: ZonedDate,
  timeonly: ZonedDate,
  datetimeunspecified: ZonedDate,
  datetimewithtimezone: ZonedDate,
  contentpicker: PagesField,
  multinodetreepicker: PagesField,
  mediapicker: MediaField,
  mediapicker3: MediaField,
  uploadfield: FileField,
  imagecropper: FileField,
  multiurlpicker: Links,
  richtext: RichText,
  tinymce: RichText,
  blocklist: BlockEditor,
  singleblock: BlockEditor,
  blockgrid: BlockEditor,
});

/** A package's own editor that holds rich text is edited as such. */
export function controlFor(type: Api["DataType"], value: unknown): ComponentType<ControlProps> {
  return (
    builtIn()[editorOf(type)] ??
    (/richtext/i.test(text(setting(type, "exportedEditor")) || type.editor) ||
    member(unwrap(value), "markup") !== undefined
      ? RichText
      : Unknown)
  );
}
