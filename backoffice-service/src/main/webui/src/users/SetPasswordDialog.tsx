import { PasswordInput } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../api/client";
import { FormDialog } from "../ui/FormDialog";
import { changeUser } from "./changeUser";

export function SetPasswordDialog({ user, onClose }: { user: Api["User"]; onClose: () => void }) {
  const [password, setPassword] = useState("");
  return (
    <FormDialog
      title={`Set a password for ${user.name}`}
      submit="Save"
      done="Password set."
      disabled={!password}
      onSubmit={() => changeUser(user, { password })}
      onClose={onClose}
    >
      <PasswordInput
        label="New password"
        description="At least 10 characters. It ends their other sign-ins. No message is sent, so tell them yourself."
        data-autofocus
        autoComplete="new-password"
        value={password}
        onChange={(event) => setPassword(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
