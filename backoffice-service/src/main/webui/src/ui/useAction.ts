import { modals } from "@mantine/modals";
import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { messageOf, queries } from "../api/client";

export const say = (message: string) => notifications.show({ message, color: "green" });

export const complain = (error: unknown) =>
  notifications.show({ message: messageOf(error), color: "red", autoClose: 12_000 });

/** Reads again whatever is on the screen. */
export const refresh = () => queries.invalidateQueries();

/** A change. It says `done` or why it failed, and refreshes the screen. */
export function useAction<Input = void, Result = unknown>(change: (input: Input) => Promise<Result>, done?: string) {
  return useMutation({
    mutationFn: change,
    onError: complain,
    onSuccess: async () => {
      if (done) say(done);
      await refresh();
    },
  });
}

/** Asks before something that cannot be undone. */
export function confirm(title: string, consequence: string, verb: string, onConfirm: () => void) {
  return modals.openConfirmModal({
    title,
    children: consequence,
    labels: { confirm: verb, cancel: "Cancel" },
    confirmProps: { color: "red" },
    onConfirm,
  });
}
