import { Alert, Button, Group, Text } from "@mantine/core";
import { confirm } from "../ui/useAction";
import { isObject, text, unwrap } from "./stored";

const MAX_CHARACTERS = 1_000_000;
const MAX_TAGS = 50_000;

const written = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value ?? null));

/** Whether its editor would freeze the browser. A pasted image is long, but costs little. */
export function isOversized(value: unknown) {
  const whole = written(value);
  if (whole.length < MAX_TAGS) return false;
  const rest = whole.replace(/;base64,[\w+/=]+/g, "");
  return rest.length > MAX_CHARACTERS || rest.split("<", MAX_TAGS + 1).length > MAX_TAGS;
}

function download(label: string, value: unknown) {
  const json = unwrap(value);
  const isText = isObject(json) && typeof json.markup === "string" && !json.markup.includes("<umb-rte-block");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([isText ? text(json.markup) : written(value)], { type: "text/plain" }));
  link.download = `${label}.txt`;
  link.click();
  URL.revokeObjectURL(link.href);
}

interface Props {
  label: string;
  value: unknown;
  onClear: () => void;
  onOpen: () => void;
}

/** Stands in for a field's editor, so that the rest of the page can be worked on and the field can be mended. */
export function Oversized({ label, value, onClear, onOpen }: Props) {
  return (
    <Alert color="yellow" role="note">
      <Text size="sm" mb="xs">
        This field holds so much that opening it may freeze the browser. To shorten it, download it, clear it, and paste
        back what you need.
      </Text>
      <Group gap="xs">
        <Button size="xs" variant="default" onClick={() => download(label, value)}>
          Download
        </Button>
        <Button
          size="xs"
          variant="default"
          onClick={() => confirm(`Clear ${label}?`, "Download it first if you may need it again.", "Clear", onClear)}
        >
          Clear…
        </Button>
        <Button size="xs" variant="default" onClick={onOpen}>
          Open anyway
        </Button>
      </Group>
    </Alert>
  );
}
