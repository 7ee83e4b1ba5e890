import { PasswordInput } from "@mantine/core";
import { useState } from "react";
import { api, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";

export function PasswordDialog({ onClose }: { onClose: () => void }) {
  const [current, setCurrent] = useState("");
  const [password, setPassword] = useState("");
  return (
    <FormDialog
      title="Change password"
      submit="Change password"
      done="Your password is changed."
      onClose={onClose}
      onSubmit={() => ok(api.PUT("/api/v1/session/password", { body: { current, password } }))}
    >
      <PasswordInput
        label="Current password"
        autoComplete="current-password"
        required
        data-autofocus
        value={current}
        onChange={(event) => setCurrent(event.target.value)}
      />
      <PasswordInput
        label="New password"
        autoComplete="new-password"
        required
        value={password}
        onChange={(event) => setPassword(event.target.value)}
      />
    </FormDialog>
  );
}
