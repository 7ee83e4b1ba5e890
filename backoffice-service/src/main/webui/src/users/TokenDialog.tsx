import { Checkbox, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Api, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";
import { localInput, ZONE } from "../ui/time";
import { type Access, AccessFields } from "./Access";

export function TokenDialog({
  onCreated,
  onClose,
}: {
  onCreated: (token: Api["NewToken"]) => void;
  onClose: () => void;
}) {
  const [name, setName] = useState("");
  const [access, setAccess] = useState<Access>({ group: "editor" });
  const [readOnly, setReadOnly] = useState(false);
  const [expiry, setExpiry] = useState("");

  async function create() {
    const expiresAt = expiry ? new Date(expiry).toISOString() : undefined;
    onCreated(await ok(api.POST("/api/v1/tokens", { body: { name: name.trim(), ...access, readOnly, expiresAt } })));
  }

  return (
    <FormDialog title="New token" submit="Create" disabled={!name.trim()} onSubmit={create} onClose={onClose}>
      <TextInput
        label="Name"
        description="Say what will use it."
        data-autofocus
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <AccessFields value={access} onChange={setAccess} />
      <Checkbox
        label="Read-only"
        description="It can read what its group can, and change nothing."
        checked={readOnly}
        onChange={(event) => setReadOnly(event.currentTarget.checked)}
      />
      <TextInput
        type="datetime-local"
        label="Expires"
        description={`In your time zone, ${ZONE}. Without a time, it lasts until it is revoked.`}
        min={localInput(new Date().toISOString())}
        value={expiry}
        onChange={(event) => setExpiry(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
