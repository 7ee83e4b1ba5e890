import { Button, Group, Modal, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useBlocker } from "react-router";

/** Asks before the screen is left, for as long as it is mounted. */
export function LeaveGuard() {
  const blocker = useBlocker(({ currentLocation, nextLocation }) => currentLocation.pathname !== nextLocation.pathname);
  useWindowEvent("beforeunload", (event) => event.preventDefault());
  if (blocker.state !== "blocked") return null;
  return (
    <Modal opened title="Leave without saving?" onClose={blocker.reset}>
      <Text size="sm">Your changes to this item will be lost.</Text>
      <Group justify="end" mt="md">
        <Button variant="default" data-autofocus onClick={() => blocker.reset()}>
          Stay
        </Button>
        <Button color="red" onClick={() => blocker.proceed()}>
          Leave
        </Button>
      </Group>
    </Modal>
  );
}
