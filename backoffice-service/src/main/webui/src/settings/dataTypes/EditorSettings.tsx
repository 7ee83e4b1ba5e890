import { SimpleGrid, Text } from "@mantine/core";
import type { ReactElement } from "react";
import { BlockTypes } from "./BlockTypes";
import type { FormProps } from "./Configuration";
import type { Editor } from "./editors";
import { Colours, Crops, Items } from "./listSettings";
import { TreePickerSettings, TypeFilter } from "./pickerSettings";
import { ChoiceSetting, Limits, NumberSetting, SwitchSetting, TextSetting, ValidationLimit } from "./settingInputs";

/** The form of a built-in editor's settings. */
export function EditorSettings({ editor, schema, ...editing }: FormProps & { editor: Editor }): ReactElement {
  const toggle = (name: string, label: string, description?: string) => (
    <SwitchSetting {...editing} name={name} label={label} description={description} />
  );
  const count = (name: string, label: string, placeholder?: string) => (
    <NumberSetting {...editing} name={name} label={label} placeholder={placeholder} />
  );
  const text = (name: string, label: string) => <TextSetting {...editing} name={name} label={label} />;
  const range = (min: string, max: string) => (
    <SimpleGrid cols={3}>
      <NumberSetting {...editing} signed name={min} label="Minimum" />
      <NumberSetting {...editing} signed name={max} label="Maximum" />
      <NumberSetting {...editing} signed name="step" label="Step" />
    </SimpleGrid>
  );
  switch (editor) {
    case "Umbraco.TextBox":
      return count("maxChars", "Most characters", "No limit");
    case "Umbraco.TextArea":
      return (
        <>
          {count("maxChars", "Most characters", "No limit")}
          {count("rows", "Rows")}
        </>
      );
    case "Umbraco.RichText":
    case "Umbraco.TinyMCE":
      return <BlockTypes {...editing} schema={schema} />;
    case "Umbraco.MultipleTextstring":
      return <Limits {...editing} />;
    case "Umbraco.Tags":
      return text("group", "Tag group");
    case "Umbraco.MediaPicker3":
      return (
        <>
          {toggle("multiple", "Pick several")}
          <ValidationLimit {...editing} />
          <TypeFilter {...editing} schema={schema} types={schema.mediaTypes} />
          {toggle("enableLocalFocalPoint", "Each use has its own focal point")}
          <Crops {...editing} />
        </>
      );
    case "Umbraco.MediaPicker":
      return (
        <>
          {toggle("multiple", "Pick several")}
          {toggle("onlyImages", "Only images")}
        </>
      );
    case "Umbraco.ContentPicker":
      return <TypeFilter {...editing} schema={schema} types={schema.types.filter((type) => !type.element)} />;
    case "Umbraco.MultiNodeTreePicker":
      return <TreePickerSettings {...editing} schema={schema} />;
    case "Umbraco.MultiUrlPicker":
      return (
        <>
          <Limits {...editing} min="minNumber" max="maxNumber" />
          {toggle("hideAnchor", "Hide the anchor field")}
        </>
      );
    case "Umbraco.BlockList":
      return (
        <>
          <BlockTypes {...editing} schema={schema} />
          <ValidationLimit {...editing} />
          {toggle("feedSettings", "Holds a feed's settings", "Such a list is neither delivered nor searched.")}
        </>
      );
    case "Umbraco.SingleBlock":
      return <BlockTypes {...editing} schema={schema} />;
    case "Umbraco.BlockGrid":
      return (
        <>
          {count("gridColumns", "Grid columns", "12")}
          <BlockTypes {...editing} schema={schema} grid />
          <ValidationLimit {...editing} />
        </>
      );
    case "Umbraco.TrueFalse":
      return (
        <>
          {toggle("default", "On at first")}
          {toggle("showLabels", "Show labels")}
          {editing.of.isOn("showLabels") && (
            <SimpleGrid cols={2}>
              {text("labelOn", "Label when on")}
              {text("labelOff", "Label when off")}
            </SimpleGrid>
          )}
        </>
      );
    case "Umbraco.DropDown.Flexible":
      return (
        <>
          <Items {...editing} />
          {toggle("multiple", "Choose several")}
        </>
      );
    case "Umbraco.RadioButtonList":
    case "Umbraco.CheckBoxList":
      return <Items {...editing} />;
    case "Umbraco.Integer":
    case "Umbraco.Decimal":
      return range("min", "max");
    case "Umbraco.Slider":
      return (
        <>
          {range("minVal", "maxVal")}
          {toggle("enableRange", "Choose a range")}
        </>
      );
    case "Umbraco.DateTime":
      return (
        <ChoiceSetting
          {...editing}
          name="format"
          label="Asks for"
          choices={{
            "YYYY-MM-DD HH:mm:ss": "Date and time with seconds",
            "YYYY-MM-DD HH:mm": "Date and time",
            "YYYY-MM-DD": "Date",
          }}
        />
      );
    case "Umbraco.TimeOnly":
    case "Umbraco.DateTimeUnspecified":
    case "Umbraco.DateTimeWithTimeZone":
      return (
        <ChoiceSetting
          {...editing}
          name="timeFormat"
          label="Precision"
          choices={{ "HH:mm": "Minutes", "HH:mm:ss": "Seconds" }}
        />
      );
    case "Umbraco.ColorPicker":
      return (
        <>
          <Colours {...editing} />
          {toggle("useLabel", "Deliver the label with the colour")}
        </>
      );
    case "Umbraco.ColorPicker.EyeDropper":
      return toggle("showAlpha", "Allow transparency");
    case "Umbraco.UploadField":
      return (
        <Items {...editing} name="fileExtensions" legend="Allowed file extensions, such as pdf" noun="extension" />
      );
    case "Umbraco.ImageCropper":
      return <Crops {...editing} />;
    case "Umbraco.Label":
      return (
        <ChoiceSetting
          {...editing}
          name={editing.of.keyAmong("umbracoDataValueType", "valueType")}
          label="Holds"
          choices={{
            STRING: "Text",
            INT: "A whole number",
            BIGINT: "A large whole number",
            DECIMAL: "A decimal number",
            DATETIME: "A date and time",
          }}
        />
      );
    case "Umbraco.MarkdownEditor":
    case "Umbraco.EmailAddress":
    case "Umbraco.DateOnly":
    case "Umbraco.MemberPicker":
    case "Umbraco.MemberGroupPicker":
    case "Umbraco.UserPicker":
      return (
        <Text size="sm" c="dimmed">
          This editor has no settings.
        </Text>
      );
  }
}
