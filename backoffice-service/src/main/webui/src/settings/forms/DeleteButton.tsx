import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { complain, confirm, refresh, say } from "../../ui/useAction";

interface Props {
  name: string;
  consequence: string;
  remove: () => Promise<unknown>;
  /** Where to go afterwards. */
  list: string;
}

/** Deletes the item that a screen shows. */
export function DeleteButton({ name, consequence, remove, list }: Props) {
  const navigate = useNavigate();
  const action = useMutation({
    mutationFn: remove,
    onError: complain,
    // Leaves first, or the screen would read an item that is gone.
    onSuccess: async () => {
      await navigate(list, { replace: true });
      say("Deleted.");
      await refresh();
    },
  });
  return (
    <Button
      variant="default"
      loading={action.isPending}
      onClick={() => confirm(`Delete ${name}?`, consequence, "Delete", () => action.mutate())}
    >
      Delete
    </Button>
  );
}
