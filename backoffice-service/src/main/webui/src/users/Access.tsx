import { Select, Text } from "@mantine/core";
import type { Api } from "../api/client";
import { DocumentInput } from "../content/DocumentInput";
import { PageLink } from "../editorial/PageLink";

/** What a user or a token may do, and where. */
export type Access = Pick<Api["User"], "group" | "branch">;

const GROUPS: Record<Access["group"], { label: string; about: string }> = {
  administrator: { label: "Administrator", about: "Does everything, including settings, users and the cluster." },
  editor: { label: "Editor", about: "Writes and publishes pages, and manages media, releases and redirects." },
  writer: { label: "Writer", about: "Writes drafts and uploads media, but cannot publish." },
};

export function AccessFields({ value, onChange }: { value: Access; onChange: (value: Access) => void }) {
  const limitedAdministrator = value.group === "administrator" && value.branch;
  return (
    <>
      <Select
        label="Group"
        description={GROUPS[value.group].about}
        allowDeselect={false}
        value={value.group}
        data={Object.entries(GROUPS).map(([group, { label }]) => ({ value: group, label }))}
        onChange={(group) => onChange({ ...value, group: group as Access["group"] })}
      />
      <DocumentInput
        label="Branch"
        none="The whole site"
        value={value.branch ?? null}
        onChange={(branch) => onChange({ ...value, branch })}
        description={
          limitedAdministrator
            ? "An administrator of one branch cannot change settings, users, tokens or the cluster."
            : "Limits access to one page and everything beneath it."
        }
      />
    </>
  );
}

export const ACCESS_COLUMNS = {
  Group: ({ group }: Access) => GROUPS[group].label,
  Branch: ({ branch }: Access) => (branch ? <PageLink id={branch} /> : "The whole site"),
};

export function GroupLegend() {
  return (
    <div>
      {Object.values(GROUPS).map(({ label, about }) => (
        <Text key={label} size="sm" c="dimmed">
          <b>{label}.</b> {about}
        </Text>
      ))}
    </div>
  );
}
