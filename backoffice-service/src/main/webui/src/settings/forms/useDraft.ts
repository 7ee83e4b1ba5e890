import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { refresh, say } from "../../ui/useAction";

/** Unsaved changes to something. Until there are any, it follows what the server has. */
export function useDraft<T extends object>(saved: T, store: (draft: T) => Promise<unknown>, afterSave?: () => void) {
  const [edited, setEdited] = useState<T>();
  const draft = edited ?? saved;
  const saving = useMutation({
    mutationFn: async (sent: T) => {
      await store(sent);
      await refresh();
      // Queries tell their screens a tick later. Dropping the draft before that would flash the old values.
      await new Promise((resolve) => setTimeout(resolve));
    },
  });
  return {
    draft,
    dirty: edited !== undefined && JSON.stringify(edited) !== JSON.stringify(saved),
    saving: saving.isPending,
    error: saving.error,
    change: (changes: Partial<T>) => setEdited((current) => ({ ...(current ?? saved), ...changes })),
    discard: () => setEdited(undefined),
    save: () =>
      saving.mutate(draft, {
        onSuccess: (_, sent) => {
          // What was typed during the save is still unsaved.
          setEdited((current) => (current === sent ? undefined : current));
          afterSave?.();
          say("Saved.");
        },
      }),
  };
}
