import { Button, Checkbox, Group, Stack, Title } from "@mantine/core";
import { useState } from "react";
import { api, ok } from "../../api/client";
import { DocumentInput } from "../../content/DocumentInput";
import { useAction } from "../../ui/useAction";
import { Archives } from "./Archives";

/** The browser streams the zip to disk, as a site can be larger than memory. */
async function download(query: Record<string, unknown>) {
  // An expired sign-in is met here, since a download cannot ask for a new one.
  await ok(api.GET("/api/v1/languages"));
  const link = document.createElement("a");
  link.href = `/api/v1/export?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;
  link.download = "antumbra-export.zip";
  link.click();
}

export function ExportForm() {
  const [id, setId] = useState<string | null>(null);
  const [parts, setParts] = useState({ schema: true, content: true, mediaFiles: true, files: true, descendants: true });
  const query = { ...parts, ...(id ? { id } : { descendants: true }) };
  const exporting = useAction(() => download(query));
  const keeping = useAction(() => ok(api.POST("/api/v1/archives", { params: { query } })), "Archive kept.");
  const part = (key: keyof typeof parts, label: string) => (
    <Checkbox
      label={label}
      checked={parts[key]}
      onChange={(event) => setParts({ ...parts, [key]: event.target.checked })}
    />
  );
  return (
    <Stack className="sheet" component="section">
      <Title order={2}>Export</Title>
      <DocumentInput
        label="Branch"
        description="A branch comes with the media that it uses. Earlier versions are never included."
        none="The whole site"
        value={id}
        onChange={(chosen) => {
          setId(chosen);
          setParts({ ...parts, files: !chosen });
        }}
      />
      <Group role="group" aria-label="What to export">
        {id && part("descendants", "Pages beneath it")}
        {part("schema", "Languages and types")}
        {part("content", "Content and media")}
        {part("mediaFiles", "Media files")}
        {part("files", "Templates and other files")}
      </Group>
      <Group gap="xs">
        <Button loading={exporting.isPending} onClick={() => exporting.mutate()}>
          Download
        </Button>
        <Button variant="default" loading={keeping.isPending} onClick={() => keeping.mutate()}>
          Keep on the server
        </Button>
      </Group>
      <Archives />
    </Stack>
  );
}
