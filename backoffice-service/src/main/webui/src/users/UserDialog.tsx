import { PasswordInput, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Api, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";
import { type Access, AccessFields } from "./Access";
import { changeUser } from "./changeUser";

/** Edits a user, or adds one. */
export function UserDialog({ user, onClose }: { user?: Api["User"]; onClose: () => void }) {
  const [name, setName] = useState(user?.name ?? "");
  const [login, setLogin] = useState(user?.login ?? "");
  const [password, setPassword] = useState("");
  const [access, setAccess] = useState<Access>({ group: user?.group ?? "editor", branch: user?.branch });

  function save() {
    const body = { name: name.trim(), login: login.trim(), ...access };
    return user
      ? changeUser(user, body)
      : ok(api.POST("/api/v1/users", { body: { ...body, password: password || undefined } }));
  }

  return (
    <FormDialog
      title={user ? "Edit user" : "New user"}
      submit="Save"
      done="User saved."
      disabled={!name.trim() || !login.trim()}
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        data-autofocus
        autoComplete="off"
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <TextInput
        label="Login"
        description="What they sign in with, such as an email address."
        autoComplete="off"
        autoCapitalize="none"
        value={login}
        onChange={(event) => setLogin(event.currentTarget.value)}
      />
      {!user && (
        <PasswordInput
          label="Password"
          description="At least 10 characters. Leave it empty for someone who only uses single sign-on."
          autoComplete="new-password"
          value={password}
          onChange={(event) => setPassword(event.currentTarget.value)}
        />
      )}
      <AccessFields value={access} onChange={setAccess} />
    </FormDialog>
  );
}
