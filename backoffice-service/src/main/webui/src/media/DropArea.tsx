import { type DragEvent, type ReactNode, useState } from "react";
import { complain } from "../ui/useAction";

/** Whether the drag brings files, which the browser is then kept from opening. */
function claim(event: DragEvent): boolean {
  if (!event.dataTransfer.types.includes("Files")) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}

export function DropArea({ onDrop, children }: { onDrop: (files: File[]) => void; children: ReactNode }) {
  const [over, setOver] = useState(false);

  function drop(event: DragEvent) {
    if (!claim(event)) return;
    setOver(false);
    const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry());
    const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry.name] : []));
    if (folders.length > 0) complain(`A folder cannot be uploaded. Drop the files that are in ${folders.join(", ")}.`);
    onDrop([...event.dataTransfer.files].filter((file) => !folders.includes(file.name)));
  }

  return (
    <div
      className="media-drop"
      data-over={over || undefined}
      onDragOver={(event) => setOver(claim(event))}
      onDragLeave={(event) => setOver(over && event.currentTarget.contains(event.relatedTarget as Node | null))}
      onDrop={drop}
    >
      {children}
    </div>
  );
}
