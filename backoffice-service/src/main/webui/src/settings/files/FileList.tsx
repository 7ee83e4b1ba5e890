import { Anchor, Button, Tabs, TextInput } from "@mantine/core";
import { useState } from "react";
import { Link, useNavigate, useSearchParams } from "react-router";
import { fileSize } from "../../ui/fileSize";
import { FormDialog } from "../../ui/FormDialog";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { when } from "../../ui/time";
import { FilteredListing } from "../forms/FilteredListing";
import { type Kind, kindOf, KINDS, screenOf, useFiles } from "./siteFiles";

export function FileList() {
  const [parameters, setParameters] = useSearchParams();
  const [adding, setAdding] = useState(false);
  const kind = kindOf(parameters.get("kind"));
  const { title, noun, hint } = KINDS[kind];
  return (
    <Screen
      title={title}
      about="A file is live once it is saved. The built-in theme shows whatever has no template."
      actions={<Button onClick={() => setAdding(true)}>New {noun}</Button>}
    >
      <Tabs value={kind} onChange={(chosen) => setParameters({ kind: kindOf(chosen) })}>
        <Tabs.List mb="md">
          {Object.entries(KINDS).map(([value, about]) => (
            <Tabs.Tab key={value} value={value}>
              {about.title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={kind}>
          <Loaded query={useFiles(kind)}>
            {(files) => (
              <FilteredListing
                key={kind}
                rows={files}
                empty={`There are none yet. For example, ${hint}`}
                words={(file) => file.path ?? ""}
                columns={{
                  File: ({ path = "" }) => (
                    <Anchor component={Link} size="sm" fw={550} to={screenOf(kind, path)}>
                      {path}
                    </Anchor>
                  ),
                  Size: (file) => fileSize(file.bytes ?? 0),
                  Changed: (file) => when(file.updateDate),
                }}
              />
            )}
          </Loaded>
        </Tabs.Panel>
      </Tabs>
      {adding && <NewFileDialog kind={kind} onClose={() => setAdding(false)} />}
    </Screen>
  );
}

/** Only opens the editor: an empty template, once stored, would blank its pages. */
function NewFileDialog({ kind, onClose }: { kind: Kind; onClose: () => void }) {
  const navigate = useNavigate();
  const [name, setName] = useState("");
  const { noun, extension, hint } = KINDS[kind];
  const path = name.trim().replace(/^\/+/, "");
  const complete = kind === "static" || /\.\w+$/.test(path);
  return (
    <FormDialog
      title={`New ${noun}`}
      submit="Create"
      disabled={!path}
      onClose={onClose}
      onSubmit={async () => navigate(screenOf(kind, complete ? path : path + extension))}
    >
      <TextInput
        label="Name"
        description={`For example, ${hint}`}
        data-autofocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </FormDialog>
  );
}
