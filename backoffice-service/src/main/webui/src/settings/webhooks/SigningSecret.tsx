import { Code } from "@mantine/core";
import { SecretDialog } from "../../ui/SecretDialog";

export function SigningSecret({ secret, onClose }: { secret: string; onClose: () => void }) {
  return (
    <SecretDialog title="The signing secret" secret={secret} onClose={onClose}>
      The receiver checks the <Code>Webhook-Signature</Code> header with it.
    </SecretDialog>
  );
}
