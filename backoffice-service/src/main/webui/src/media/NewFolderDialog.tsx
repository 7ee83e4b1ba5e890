import { TextInput } from "@mantine/core";
import { useState } from "react";
import { api, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";

export function NewFolderDialog({ parentId, onClose }: { parentId: string | null; onClose: () => void }) {
  const [name, setName] = useState("");
  return (
    <FormDialog
      title="New folder"
      submit="Create"
      done="Folder created."
      disabled={!name.trim()}
      onSubmit={() => ok(api.POST("/api/v1/media", { body: { name, parentId } }))}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        data-autofocus
        maxLength={255}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
