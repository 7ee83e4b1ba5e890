import { Alert, Button, Group, Text } from "@mantine/core";
import { SetAsideNotices } from "../cluster/SetAside";
import { confirm } from "../ui/useAction";
import { Changes } from "./Changes";
import type { Draft } from "./Draft";

/** What stands between the editor's work and the server, and what others have done meanwhile. */
export function DraftNotices({ draft, nameOf }: { draft: Draft; nameOf: (field: string) => string }) {
  return (
    <>
      <SetAsideNotices id={draft.document.id} />
      {draft.dirty && (draft.trouble || draft.refusals.size > 0) && (
        <Alert color="red" title="Your changes are not saved yet">
          {[...draft.refusals].map(([field, reason]) => (
            <Text key={field} size="sm">
              {nameOf(field)}: {reason}
            </Text>
          ))}
          <Text size="sm" mb="xs">
            {draft.trouble} They are kept in this browser.
          </Text>
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              confirm("Discard what is not saved?", "It cannot be brought back.", "Discard", () => draft.discard())
            }
          >
            Discard them
          </Button>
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
