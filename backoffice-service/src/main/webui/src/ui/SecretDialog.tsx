import { Button, Group, Modal, Stack, Text, TextInput } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import type { ReactNode } from "react";

interface Props {
  title: string;
  secret: string;
  /** How to use it. */
  children: ReactNode;
  onClose: () => void;
}

/** The server never gives the secret again, so a stray click or key must not close this. */
export function SecretDialog({ title, secret, children, onClose }: Props) {
  const clipboard = useClipboard();
  return (
    <Modal opened size="lg" title={title} closeOnClickOutside={false} closeOnEscape={false} onClose={onClose}>
      <Stack>
        <Text size="sm">Copy the secret now. It is not shown again. {children}</Text>
        <TextInput
          label="Secret"
          readOnly
          data-autofocus
          value={secret}
          styles={{ input: { fontFamily: "monospace" } }}
          onFocus={(event) => event.currentTarget.select()}
          error={clipboard.error && "The browser would not copy it. Select it, and copy it yourself."}
        />
        <Group justify="end">
          <Button variant="default" onClick={() => clipboard.copy(secret)}>
            {clipboard.copied ? "Copied" : "Copy"}
          </Button>
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
