import { Button, Group, Modal, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { NavigationType, useBlocker } from "react-router";

/** Asks before work is left behind. A screen that has saved or deleted its item replaces its address, and passes. */
export function LeaveGuard({ when, loss }: { when: boolean; loss: string }) {
  const blocker = useBlocker(({ historyAction }) => when && historyAction !== NavigationType.Replace);
  useWindowEvent("beforeunload", (event) => {
    if (when) event.preventDefault();
  });
  if (blocker.state !== "blocked") return null;
  return (
    <Modal opened title="Leave this screen?" onClose={blocker.reset}>
      <Text size="sm">{loss}</Text>
      <Group justify="end" mt="md">
        <Button variant="default" data-autofocus onClick={blocker.reset}>
          Stay
        </Button>
        <Button color="red" onClick={blocker.proceed}>
          Leave
        </Button>
      </Group>
    </Modal>
  );
}
