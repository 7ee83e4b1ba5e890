import { Alert, Fieldset, Stack, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";
import { localInput, ZONE } from "../ui/time";
import { ReleasePages } from "./ReleasePages";

/** Edits a release that is not yet live, or makes one. */
export function ReleaseDialog({ release, onClose }: { release?: Api["Release"]; onClose: () => void }) {
  const savedTime = release?.publishAt ? localInput(release.publishAt) : "";
  const [name, setName] = useState(release?.name ?? "");
  const [time, setTime] = useState(savedTime);
  const [items, setItems] = useState(release?.items ?? []);

  function save() {
    // An untouched time keeps its seconds and the zone that it was set in.
    const timing = !time
      ? {}
      : time === savedTime
        ? { publishAt: release?.publishAt, zone: release?.zone }
        : { publishAt: `${time}:00`, zone: ZONE };
    const body = { name, items, ...timing };
    return release
      ? ok(api.PUT("/api/v1/releases/{id}", { ...at(release.id), body }))
      : ok(api.POST("/api/v1/releases", { body }));
  }

  return (
    <FormDialog
      title={release ? "Edit release" : "New release"}
      submit="Save"
      done="Release saved."
      size="xl"
      disabled={!name.trim()}
      onSubmit={save}
      onClose={onClose}
    >
      {release?.failure && (
        <Alert color="red" title="It did not go live">
          {release.failure} Once that is mended, set a new time or publish it now.
        </Alert>
      )}
      <TextInput
        label="Name"
        data-autofocus
        maxLength={255}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <TextInput
        type="datetime-local"
        label="Goes live"
        description={`In your time zone, ${ZONE}. Without a time, it waits until you publish it.`}
        value={time}
        onChange={(event) => setTime(event.currentTarget.value)}
      />
      <Fieldset legend="Pages">
        <Stack gap="xs">
          <ReleasePages items={items} onChange={setItems} />
        </Stack>
      </Fieldset>
    </FormDialog>
  );
}
