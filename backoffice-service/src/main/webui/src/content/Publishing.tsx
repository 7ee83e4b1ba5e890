import { Button, Menu } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { CalendarClock, ChevronDown, EyeOff, ListTree } from "lucide-react";
import { useState } from "react";
import { api, ok } from "../api/client";
import { confirm, refresh, useAction } from "../ui/useAction";
import { Arrival } from "./Arrival";
import type { Draft } from "./Draft";
import { ScheduleDialog, Scheduled } from "./Schedule";

export function Publishing({ draft, onRefusal }: { draft: Draft; onRefusal: (error: Error) => void }) {
  const [scheduling, setScheduling] = useState(false);
  const { document: page } = draft;
  const cultures = page.culture ? [page.culture] : undefined;
  const publish = useMutation({
    mutationFn: (options: { descendants?: boolean; cultures?: string[] }) =>
      draft.act(() =>
        ok(
          api.POST("/api/v1/documents/{id}/publish", {
            params: draft.params,
            body: { ...options, ...(options.descendants && { includeUnpublished: true }) },
          }),
        ),
      ),
    onSuccess: refresh,
    onError: onRefusal,
  });
  const unpublish = useAction(
    () =>
      draft
        .act(() => ok(api.POST("/api/v1/documents/{id}/unpublish", { params: draft.params, body: { cultures } })))
        .then(publish.reset),
    "The page is unpublished.",
  );
  return (
    <>
      {publish.data &&
        !draft.dirty &&
        (page.state === "published" || (!!page.culture && page.draftVariants.length > 1)) && (
          <Arrival position={publish.data.position} />
        )}
      <Scheduled id={page.id} onClick={() => setScheduling(true)} />
      <Button.Group>
        <Button loading={publish.isPending} onClick={() => publish.mutate({ cultures })}>
          Publish
        </Button>
        <Menu position="bottom-end">
          <Menu.Target>
            <Button px={8} ml={1} aria-label="More ways to publish">
              <ChevronDown size={16} />
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item leftSection={<CalendarClock size={16} />} onClick={() => setScheduling(true)}>
              Schedule…
            </Menu.Item>
            {cultures && page.draftVariants.length > 1 && (
              <Menu.Item leftSection={<ListTree size={16} />} onClick={() => publish.mutate({})}>
                Publish all languages
              </Menu.Item>
            )}
            <Menu.Item
              leftSection={<ListTree size={16} />}
              onClick={() =>
                confirm(
                  "Publish the whole branch?",
                  "The drafts of all pages beneath this one go live with it, in every language, also those that were never published.",
                  "Publish all",
                  () => publish.mutate({ descendants: true }),
                )
              }
            >
              Publish with descendants…
            </Menu.Item>
            <Menu.Item
              leftSection={<EyeOff size={16} />}
              disabled={page.state === "draft"}
              onClick={() =>
                confirm(
                  "Unpublish this page?",
                  "It goes off the site at once, and so do the pages beneath it.",
                  "Unpublish",
                  () => unpublish.mutate(),
                )
              }
            >
              Unpublish…
            </Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Button.Group>
      {scheduling && <ScheduleDialog draft={draft} onClose={() => setScheduling(false)} />}
    </>
  );
}
