import { Badge, Group, Stack } from "@mantine/core";
import { api, type Api, ok } from "../api/client";
import { Paged } from "../ui/Paged";
import { PageLink } from "./PageLink";

function Use({ link }: { link: Api["InboundLink"] }) {
  if (link.trashed) return <Badge color="gray">In the recycle bin</Badge>;
  if (!link.published) return <Badge color="gray">Draft only</Badge>;
  return <Badge color="green">{link.draft ? "Published" : "Published only"}</Badge>;
}

/** The pages that link to a page, or use a media item. */
export function InboundLinks({ of, id }: { of: "documents" | "media"; id: string }) {
  return (
    <Paged
      key={id}
      queryKey={["inbound-links", of, id]}
      size={20}
      empty={of === "media" ? "No page uses it." : "No page links here."}
      load={(query) => ok(api.GET(`/api/v1/${of}/{id}/inbound-links`, { params: { path: { id }, query } }))}
    >
      {(links) => (
        <Stack component="ul" gap="xs" m={0} p={0} fz="sm">
          {links.map((link) => (
            <Group component="li" key={link.id} justify="space-between" gap="xs">
              <PageLink id={link.id} name={link.name} />
              <Use link={link} />
            </Group>
          ))}
        </Stack>
      )}
    </Paged>
  );
}
