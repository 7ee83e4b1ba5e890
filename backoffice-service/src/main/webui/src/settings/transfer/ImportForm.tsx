import { Alert, Button, Checkbox, FileInput, Group, Progress, Stack, Text, Title } from "@mantine/core";
import { FileArchive } from "lucide-react";
import { useState } from "react";
import { LeaveGuard } from "../../ui/LeaveGuard";
import { ImportReport } from "./ImportReport";
import { useImport } from "./useImport";

const PARTS = { schema: "Languages and types", content: "Content and media", files: "Templates and other files" };

export function ImportForm() {
  const [file, setFile] = useState<File | null>(null);
  const [only, setOnly] = useState(Object.keys(PARTS));
  const [stopOnWarnings, setStopOnWarnings] = useState(false);
  const { start, forget, uploaded, busy, status, error } = useImport();
  const run = (dryRun: boolean) => file && start({ file, dryRun, only, stopOnWarnings });
  const blocked = !file || only.length === 0 || busy;
  const step = status?.progress;
  return (
    <Stack className="sheet" component="section">
      <Title order={2}>Import</Title>
      <FileInput
        label="Zip file"
        description="A uSync folder, a Deploy or Antumbra export, or a package. It goes live all at once, and deletes nothing."
        placeholder="Choose a zip"
        accept=".zip,application/zip"
        leftSection={<FileArchive size={16} />}
        leftSectionPointerEvents="none"
        disabled={busy}
        value={file}
        onChange={(chosen) => {
          setFile(chosen);
          forget();
        }}
      />
      <Checkbox.Group label="What to take in" value={only} onChange={setOnly}>
        <Group mt="xs">
          {Object.entries(PARTS).map(([value, label]) => (
            <Checkbox key={value} value={value} label={label} disabled={busy} />
          ))}
        </Group>
      </Checkbox.Group>
      <Checkbox
        label="Change nothing if there is a warning"
        disabled={busy}
        checked={stopOnWarnings}
        onChange={(event) => setStopOnWarnings(event.target.checked)}
      />
      <Group gap="xs">
        <Button variant="default" disabled={blocked} onClick={() => run(true)}>
          Dry run
        </Button>
        <Button disabled={blocked} onClick={() => run(false)}>
          Import
        </Button>
      </Group>
      {uploaded !== undefined && <Meter label={`Uploading: ${Math.round(uploaded * 100)}%`} done={uploaded} />}
      {status?.state === "running" &&
        (step?.total ? (
          <Meter
            label={`${step.step}: ${step.done.toLocaleString()} of ${step.total.toLocaleString()}`}
            done={step.done / step.total}
          />
        ) : (
          <Meter label={step?.step ?? "Starting"} done={0} />
        ))}
      {error && <Alert color="red">{error.message}</Alert>}
      {status && status.state !== "running" && <ImportReport status={status} />}
      <LeaveGuard when={busy} loss="The work goes on while this tab is open, but you will not see its report." />
    </Stack>
  );
}

function Meter({ label, done }: { label: string; done: number }) {
  return (
    <div>
      <Text size="sm" mb={4}>
        {label.charAt(0).toUpperCase() + label.slice(1)}
      </Text>
      <Progress aria-label="Progress" value={done * 100} animated />
    </div>
  );
}
