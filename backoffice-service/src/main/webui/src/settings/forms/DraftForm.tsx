import { Alert, Button, Group, Paper, Stack, Text } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { type ReactNode, useRef } from "react";
import { LeaveGuard } from "../../ui/LeaveGuard";

interface Props {
  work: { dirty: boolean; saving: boolean; error: Error | null; save: () => void };
  children: ReactNode;
}

/** A screen's form. Its Save button and any refusal stay in sight, and Ctrl-S saves too. */
export function DraftForm({ work, children }: Props) {
  const form = useRef<HTMLFormElement>(null);
  // Not from beneath a dialog, whose work is not in the draft yet.
  useHotkeys([["mod+S", () => !document.querySelector("[aria-modal]") && form.current?.requestSubmit()]], [], true);
  return (
    <form
      ref={form}
      onSubmit={(event) => {
        // React also brings the events of a dialog's own form here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        if (!work.saving) work.save();
      }}
    >
      <Stack>
        {children}
        <Paper withBorder shadow="sm" p="sm" pos="sticky" bottom={8} style={{ zIndex: 10 }}>
          {work.error && (
            <Alert color="red" mb="sm">
              {work.error.message}
            </Alert>
          )}
          <Group justify="end">
            {work.dirty && (
              <Text size="sm" c="dimmed">
                Changes pending
              </Text>
            )}
            <Button type="submit" loading={work.saving}>
              Save
            </Button>
          </Group>
        </Paper>
      </Stack>
      <LeaveGuard when={work.dirty} loss="Your changes are not saved." />
    </form>
  );
}
