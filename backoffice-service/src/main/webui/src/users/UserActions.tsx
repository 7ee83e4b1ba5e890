import { ActionIcon, Menu } from "@mantine/core";
import { Ellipsis } from "lucide-react";
import { useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { useMe } from "../session/me";
import { RowButton } from "../ui/Listing";
import { confirm, useAction } from "../ui/useAction";
import { changeUser } from "./changeUser";
import { SetPasswordDialog } from "./SetPasswordDialog";
import { UserDialog } from "./UserDialog";

export function UserActions({ user }: { user: Api["User"] }) {
  const isMe = useMe().id === user.id;
  const [dialog, setDialog] = useState<"edit" | "password">();
  const close = () => setDialog(undefined);
  const disable = useAction(
    () => changeUser(user, { disabled: true }),
    `${user.name} is signed out, and cannot sign in.`,
  );
  const enable = useAction(() => changeUser(user, { disabled: false }), `${user.name} can sign in again.`);
  const removal = useAction(() => ok(api.DELETE("/api/v1/users/{id}", at(user.id))), "User deleted.");
  const askToDelete = () =>
    confirm(
      `Delete ${user.name}?`,
      "They can no longer sign in. Their work, and their login in the audit trail, stay.",
      "Delete",
      () => removal.mutate(),
    );
  return (
    <>
      <RowButton verb="Edit" name={user.name} onClick={() => setDialog("edit")} />
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon aria-label={`More for ${user.name}`}>
            <Ellipsis size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setDialog("password")}>Set password</Menu.Item>
          {user.disabled ? (
            <Menu.Item onClick={() => enable.mutate()}>Enable</Menu.Item>
          ) : (
            <Menu.Item disabled={isMe} onClick={() => disable.mutate()}>
              Disable
            </Menu.Item>
          )}
          <Menu.Item color="red" disabled={isMe} onClick={askToDelete}>
            Delete
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {dialog === "edit" && <UserDialog user={user} onClose={close} />}
      {dialog === "password" && <SetPasswordDialog user={user} onClose={close} />}
    </>
  );
}
