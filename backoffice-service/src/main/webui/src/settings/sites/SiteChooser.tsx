import { Button, Group, Select } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { api, ok } from "../../api/client";
import { DocumentPicker } from "../../content/DocumentPicker";
import { useDocument } from "../../content/useDocument";

/** What the API calls the settings that every site inherits. */
export const ALL_SITES = "default";

export const ofSite = (site: string) => ({ params: { path: { site } } });

/** The choice is in the address, so that changing it warns of unsaved work like any other way out. */
export function useSite(): string {
  return useSearchParams()[0].get("site") ?? ALL_SITES;
}

export function SiteChooser() {
  const site = useSite();
  const [, setParameters] = useSearchParams();
  const [picking, setPicking] = useState(false);
  const roots = useQuery({
    queryKey: ["settings", "roots"],
    queryFn: () => ok(api.GET("/api/v1/documents", { params: { query: { take: 100 } } })),
  });
  const chosen = useDocument(site === ALL_SITES ? null : site);
  const options = [
    { value: ALL_SITES, label: "Default for all sites" },
    ...(roots.data?.items ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ];
  if (!options.some(({ value }) => value === site)) options.push({ value: site, label: chosen.data?.name ?? "…" });
  return (
    <Group align="end" gap="xs">
      <Select
        label="Site"
        w={320}
        allowDeselect={false}
        data={options}
        value={site}
        onChange={(id) => id && id !== site && setParameters({ site: id })}
      />
      <Button variant="default" onClick={() => setPicking(true)}>
        Choose another page
      </Button>
      {picking && (
        <DocumentPicker
          onPick={({ id }) => {
            setPicking(false);
            setParameters({ site: id });
          }}
          onClose={() => setPicking(false)}
        />
      )}
    </Group>
  );
}
