import { Badge, Button, SegmentedControl, Stack, Text, UnstyledButton } from "@mantine/core";
import { ChevronDown, ChevronRight } from "lucide-react";
import { type CSSProperties, type ReactNode, useState } from "react";
import { anyFault } from "../faults";
import { useForm } from "../form";
import { PropertiesForm } from "../PropertiesForm";
import { isOn, type Json, text } from "../stored";
import { type BlockValue, type Part, replaced, valuesOf } from "./BlockValue";
import { type Kind, summaryOf } from "./kinds";

interface Props {
  blocks: BlockValue;
  entry: Json;
  kinds: Kind[];
  /** Whether it has just been added. */
  fresh: boolean;
  onChange: (blocks: BlockValue) => void;
  buttons?: ReactNode;
  style?: CSSProperties;
  /** Its areas. */
  children?: ReactNode;
}

/** One block: a line that sums it up, and opens to its form. */
export function BlockCard({ blocks, entry, kinds, fresh, onChange, buttons, style, children }: Props) {
  const { schema, culture, strict } = useForm();
  const [opened, setOpened] = useState<boolean | undefined>(fresh || undefined);
  const [part, setPart] = useState<Part>("content");
  const read = (which: Part, typeKey?: string) => {
    const element = blocks.element(entry, which);
    const type = schema.type(text(element?.contentTypeKey ?? typeKey));
    return type && { type, values: valuesOf(element ?? {}, type, schema, culture) };
  };
  const content = read("content");
  const kind = kinds.find((other) => other.type === content?.type);
  const settings = read("settings", kind?.settingsType);
  const faulty = [content, settings].map((one) => strict && !!one && anyFault(schema, culture, one.type, one.values));
  if (faulty.includes(true) && opened === undefined) {
    setOpened(true);
    setPart(faulty[0] ? "content" : "settings");
  }
  const hasContent = !!content && schema.properties(content.type).length > 0;
  const shownPart = hasContent ? part : "settings";
  const shown = shownPart === "content" ? content : settings;
  const name = content?.type.name ?? "A block whose type is gone";
  const summary = summaryOf(content?.values ?? {}, kind);

  const change = (alias: string, value: unknown) => {
    const property = shown && schema.properties(shown.type).find((other) => other.alias === alias);
    if (!shown || !content || !property) return;
    // A block from before its data type had settings gets them now.
    const [filled, link] = blocks.element(entry, shownPart)
      ? [blocks, undefined]
      : blocks.withElement(shownPart, text(shown.type.id));
    const linked = { ...entry, ...link };
    onChange(
      (link ? filled.withLayout(replaced(filled.layout, entry, [linked])) : filled).withValue(
        linked,
        shownPart,
        shown.type,
        property,
        culture,
        value,
      ),
    );
  };

  return (
    <div className="block" style={opened ? undefined : style} role="group" aria-label={name}>
      <div className="block-head">
        <UnstyledButton className="block-title" aria-expanded={!!opened} onClick={() => setOpened(!opened)}>
          {opened ? <ChevronDown size={16} /> : <ChevronRight size={16} />}
          <Text span size="sm" fw={600} flex="none">
            {name}
          </Text>
          <Text span size="sm" c="dimmed" truncate>
            {summary?.slice(0, 160)}
          </Text>
        </UnstyledButton>
        {isOn(settings?.values.hide) && (
          <Badge color="gray" flex="none">
            Hidden
          </Badge>
        )}
        {faulty.includes(true) && (
          <Badge color="red" flex="none">
            Incomplete
          </Badge>
        )}
        {content && !blocks.isShown(entry, culture) && (
          <Button
            size="compact-xs"
            variant="light"
            onClick={() => onChange(blocks.shownIn(entry, content.type, culture))}
          >
            Show in this language
          </Button>
        )}
        {buttons}
      </div>
      {opened && (
        <Stack className="block-body">
          {settings && hasContent && (
            <SegmentedControl
              size="xs"
              w="fit-content"
              value={part}
              onChange={(other) => setPart(other as Part)}
              data={[
                { value: "content", label: "Content" },
                { value: "settings", label: "Settings" },
              ]}
            />
          )}
          {shown ? (
            <PropertiesForm key={shownPart} schema={schema} type={shown.type} values={shown.values} onChange={change} />
          ) : (
            <Text size="sm" c="dimmed">
              This block has nothing to fill in.
            </Text>
          )}
        </Stack>
      )}
      {children}
    </div>
  );
}
