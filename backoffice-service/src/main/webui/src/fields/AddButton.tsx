import { Button } from "@mantine/core";
import { Plus } from "lucide-react";

export function AddButton({ to, onClick, children }: { to: string; onClick: () => void; children: string }) {
  return (
    <Button
      className="add"
      variant="default"
      size="xs"
      leftSection={<Plus size={14} />}
      aria-label={`${children}: ${to}`}
      onClick={onClick}
    >
      {children}
    </Button>
  );
}
