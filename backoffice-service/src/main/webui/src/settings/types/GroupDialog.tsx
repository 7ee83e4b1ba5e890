import { Checkbox, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Type } from "../../api/useSchema";
import { FormDialog } from "../../ui/FormDialog";
import type { Layout, PropertyGroup } from "./layout";

/** Without `group`, a new one. */
export interface GroupEdit {
  group?: PropertyGroup;
  tab: boolean;
  within?: PropertyGroup;
}

interface Props {
  layout: Layout;
  edit: GroupEdit;
  onChange: (changes: Partial<Type>) => void;
  onClose: () => void;
}

export function GroupDialog({ layout, edit, onChange, onClose }: Props) {
  const { group, within } = edit;
  const [name, setName] = useState(group?.name ?? "");
  const [tab, setTab] = useState(edit.tab);
  return (
    <FormDialog
      title={`${group ? "Edit" : "Add"} ${edit.tab ? "tab" : "group"}`}
      submit={group ? "Apply" : "Add"}
      onClose={onClose}
      onSubmit={async () => onChange(group ? layout.changeGroup(group, name, tab) : layout.addGroup(name, tab, within))}
    >
      <TextInput
        label="Name"
        required
        withAsterisk={false}
        data-autofocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      {group && !within && layout.groupsIn(group).length === 0 && (
        <Checkbox label="Show as a tab" checked={tab} onChange={(event) => setTab(event.target.checked)} />
      )}
    </FormDialog>
  );
}
