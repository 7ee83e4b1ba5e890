import { Alert, Button, Group, Modal, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { KeyboardEvent, ReactNode } from "react";
import { refresh, say } from "./useAction";

interface Props {
  title: string;
  submit: string;
  /** What to say afterwards. */
  done?: string;
  size?: string;
  disabled?: boolean;
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A form in a dialog that is open while it is mounted. A refusal is shown in it, and keeps what was typed. */
export function FormDialog({ title, submit, done, size, disabled, onSubmit, onClose, children }: Props) {
  const action = useMutation({
    mutationFn: onSubmit,
    onSuccess: () => {
      if (done) say(done);
      void refresh();
      onClose();
    },
  });
  // The library would also close it for an Escape that was meant for a picker above it, or for an open list.
  const onKeyDown = ({ key, target, currentTarget }: KeyboardEvent<HTMLElement>) => {
    const pressed = target as HTMLElement;
    if (key === "Escape" && currentTarget.contains(pressed) && pressed.dataset.mantineStopPropagation !== "true")
      onClose();
  };
  return (
    <Modal
      opened
      title={title}
      size={size}
      onClose={onClose}
      closeOnClickOutside={false}
      closeOnEscape={false}
      onKeyDown={onKeyDown}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          action.mutate();
        }}
      >
        <Stack>
          {children}
          {action.error && <Alert color="red">{action.error.message}</Alert>}
          <Group justify="end">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={action.isPending} disabled={disabled}>
              {submit}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
