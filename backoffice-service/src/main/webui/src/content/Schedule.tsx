import { Alert, Button, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { CalendarClock } from "lucide-react";
import { useState } from "react";
import { api, at, ok } from "../api/client";
import { FormDialog } from "../ui/FormDialog";
import { localInput, when, ZONE } from "../ui/time";
import type { Draft } from "./Draft";

const useSchedule = (id: string) =>
  useQuery({
    queryKey: ["schedule", id],
    queryFn: async () => (await ok(api.GET("/api/v1/documents/{id}/schedule", at(id)))).items,
    refetchInterval: ({ state }) => (state.data?.length ? 5000 : false),
  });

/** The page's next scheduled change, if it has one. */
export function Scheduled({ id, onClick }: { id: string; onClick: () => void }) {
  const next = useSchedule(id).data?.[0];
  return (
    next && (
      <Button
        variant="light"
        color={next.failure ? "red" : "blue"}
        leftSection={<CalendarClock size={16} />}
        onClick={onClick}
      >
        {next.failure
          ? "A schedule failed"
          : `${next.action === "publish" ? "Publishes" : "Unpublishes"} ${when(next.at)}`}
      </Button>
    )
  );
}

export function ScheduleDialog({ draft, onClose }: { draft: Draft; onClose: () => void }) {
  const { id, culture } = draft.document;
  const all = useSchedule(id).data;
  // A schedule that was set for all languages is edited as such.
  const scope = all?.length && all.every((entry) => !entry.culture) ? null : (culture ?? null);
  const entries = all?.filter((entry) => (entry.culture ?? null) === scope);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const time = (action: string) => {
    const set = entries?.find((entry) => entry.action === action && !entry.failure);
    return typed[action] ?? (set ? localInput(set.at) : "");
  };
  const input = (action: string, label: string) => (
    <TextInput
      type="datetime-local"
      label={label}
      value={time(action)}
      onChange={(event) => setTyped({ ...typed, [action]: event.target.value })}
    />
  );
  const save = () =>
    draft.act(() =>
      ok(
        api.PUT("/api/v1/documents/{id}/schedule", {
          params: draft.params,
          body: {
            publishAt: time("publish") || null,
            unpublishAt: time("unpublish") || null,
            zone: ZONE,
            culture: scope,
          },
        }),
      ),
    );
  return (
    <FormDialog
      title="Schedule"
      submit="Save schedule"
      done="The schedule is saved."
      disabled={!entries}
      onSubmit={save}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        Times are in your own time zone, {ZONE}. The draft goes live as it is at that time. Leave a time empty for none.
      </Text>
      {entries?.map(
        (entry) =>
          entry.failure && (
            <Alert key={entry.action} color="red">
              It did not {entry.action} at {when(entry.at)}: {entry.failure}
            </Alert>
          ),
      )}
      {input("publish", "Publish at")}
      {input("unpublish", "Unpublish at")}
    </FormDialog>
  );
}
