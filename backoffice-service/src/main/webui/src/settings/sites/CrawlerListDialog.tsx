import { FileInput, List, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { useState } from "react";
import type { Api } from "../../api/client";
import { upload } from "../../api/upload";
import { FormDialog } from "../../ui/FormDialog";

function report({ loaded, listed, skipped }: Api["LoadedList"]) {
  const reasons = Object.entries(skipped);
  modals.open({
    title: "List loaded",
    children: (
      <>
        <Text size="sm">
          Crawlers loaded: {loaded}. Blocked now: {listed}. Skipped: {reasons.length}.
        </Text>
        <List size="sm" mt="xs">
          {reasons.map(([token, reason]) => (
            <List.Item key={token}>
              {token}: {reason}
            </List.Item>
          ))}
        </List>
      </>
    ),
  });
}

export function CrawlerListDialog({ site, onClose }: { site: string; onClose: () => void }) {
  const [file, setFile] = useState<File | null>(null);
  const load = async () =>
    file && report(await upload<Api["LoadedList"]>("PUT", `/api/v1/sites/${encodeURIComponent(site)}/crawlers`, file));
  return (
    <FormDialog title="Load a list of crawlers" submit="Load" disabled={!file} onSubmit={load} onClose={onClose}>
      <Text size="sm">
        Choose the robots.json of the ai.robots.txt project. Its crawlers are added to the built-in ones, in place of
        any list loaded before.
      </Text>
      <FileInput
        label="List"
        placeholder="Choose a file"
        accept=".json,application/json"
        value={file}
        onChange={setFile}
      />
    </FormDialog>
  );
}
