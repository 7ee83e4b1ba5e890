import { Button, CloseButton, Group, Input, Text } from "@mantine/core";
import { useState } from "react";
import { DocumentPicker } from "./DocumentPicker";
import { useDocument } from "./useDocument";

export function DocumentName({ id }: { id: string }) {
  const document = useDocument(id);
  return document.data?.name ?? (document.error ? "A page that is gone, or not yours to see" : "…");
}

interface Props {
  label: string;
  description?: string;
  /** What no page means. */
  none: string;
  value: string | null;
  onChange: (id: string | null) => void;
}

/** A form's field for one page. */
export function DocumentInput({ label, description, none, value, onChange }: Props) {
  const [picking, setPicking] = useState(false);
  return (
    <Input.Wrapper label={label} labelElement="div" description={description}>
      <Group gap="xs" mt={4}>
        <Text size="sm" c={value ? undefined : "dimmed"}>
          {value ? <DocumentName id={value} /> : none}
        </Text>
        {value && <CloseButton aria-label={`Clear ${label}`} onClick={() => onChange(null)} />}
        <Button size="xs" variant="default" aria-label={`Choose ${label}`} onClick={() => setPicking(true)}>
          Choose
        </Button>
      </Group>
      {picking && <DocumentPicker onPick={(document) => onChange(document.id)} onClose={() => setPicking(false)} />}
    </Input.Wrapper>
  );
}
