import { Button, Code, Group, Modal, Stack, Text, TextInput } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import type { Api } from "../api/client";

/** The server keeps only a hash, so a stray click or key must not close this. */
export function TokenSecret({ token, onClose }: { token: Api["NewToken"]; onClose: () => void }) {
  const clipboard = useClipboard();
  return (
    <Modal
      opened
      size="lg"
      title={`The token “${token.name}”`}
      closeOnClickOutside={false}
      closeOnEscape={false}
      onClose={onClose}
    >
      <Stack>
        <Text size="sm">
          Copy the secret now. It is not shown again. Send it as <Code>Authorization: Bearer SECRET</Code>.
        </Text>
        <TextInput
          label="Secret"
          readOnly
          data-autofocus
          value={token.secret}
          styles={{ input: { fontFamily: "monospace" } }}
          onFocus={(event) => event.currentTarget.select()}
          error={clipboard.error && "The browser would not copy it. Select it, and copy it yourself."}
        />
        <Group justify="end">
          <Button variant="default" onClick={() => clipboard.copy(token.secret)}>
            {clipboard.copied ? "Copied" : "Copy"}
          </Button>
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
