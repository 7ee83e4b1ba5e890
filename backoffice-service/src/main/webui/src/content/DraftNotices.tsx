import { Alert, Button, Group, Text } from "@mantine/core";
import { Changes } from "./Changes";
import type { Draft } from "./Draft";

/** What stands between the editor's work and the server, and what others have done meanwhile. */
export function DraftNotices({ draft, nameOf }: { draft: Draft; nameOf: (field: string) => string }) {
  return (
    <>
      {draft.trouble && draft.dirty && (
        <Alert color="red" title="Your changes are not saved yet">
          {draft.trouble} They are kept in this browser.
        </Alert>
      )}
      {[...draft.conflicts].map((field) => (
        <Alert key={field} color="orange" title={`Someone else has also changed ${nameOf(field)}`}>
          <Text size="sm">
            Theirs is struck out, and yours is underlined. Whichever you keep, the other stays in the history.
          </Text>
          <Changes before={draft.theirs(field)} after={draft.fields[field]} />
          <Group gap="xs">
            <Button size="xs" onClick={() => void draft.resolve(field, "mine")}>
              Keep mine
            </Button>
            <Button size="xs" variant="default" onClick={() => void draft.resolve(field, "theirs")}>
              Keep theirs
            </Button>
          </Group>
        </Alert>
      ))}
      {draft.arrived.size > 0 && (
        <Alert
          title="Someone else is editing this page"
          withCloseButton
          closeButtonLabel="Dismiss"
          onClose={() => draft.dismiss()}
        >
          The form now shows their changes to {[...draft.arrived].map(nameOf).join(", ")}. Earlier values are in the
          history.
        </Alert>
      )}
    </>
  );
}
