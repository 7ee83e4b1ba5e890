import { Anchor, Group, SegmentedControl } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Api, ok } from "../api/client";
import { Loaded } from "../ui/Loaded";

/** The draft as a replica renders it. Each link waits for the position of the last save. */
export function Preview({ page, siteUrl }: { page: Api["DocumentDetail"]; siteUrl: string }) {
  const [width, setWidth] = useState("Wide");
  const link = useQuery({
    queryKey: ["preview", page.id, page.culture, page.revision],
    queryFn: () => ok(api.POST("/api/v1/preview-links", { body: { documentId: page.id, culture: page.culture } })),
    placeholderData: keepPreviousData,
    staleTime: 30 * 60_000,
  });
  return (
    <section className="preview" aria-label="Preview">
      <Loaded query={link}>
        {({ path }) => (
          <>
            <Group justify="space-between" p="xs">
              <SegmentedControl size="xs" data={["Wide", "Phone"]} value={width} onChange={setWidth} />
              <Anchor href={siteUrl + path} target="_blank" rel="noreferrer" size="sm">
                Open in a new tab
              </Anchor>
            </Group>
            <iframe
              key={path}
              title="The page as visitors will see it"
              sandbox="allow-scripts allow-same-origin allow-forms"
              src={siteUrl + path}
              style={{ maxWidth: width === "Phone" ? 390 : undefined }}
            />
          </>
        )}
      </Loaded>
    </section>
  );
}
