import { Button, Group, Paper, Progress, Stack, Text } from "@mantine/core";
import { fileSize } from "../ui/fileSize";
import type { Upload } from "./useUploads";

export function UploadList({ uploads, onClear }: { uploads: Upload[]; onClear: () => void }) {
  if (uploads.length === 0) return null;
  const finished = uploads.filter((entry) => entry.finished).length;
  const refused = uploads.filter((entry) => entry.refusal).length;
  return (
    <Paper withBorder p="sm">
      <Group justify="space-between" mb="xs">
        <Text size="sm" fw={600} role="status">
          {finished} of {uploads.length} uploaded{refused > 0 && `, ${refused} failed`}
        </Text>
        <Button size="compact-xs" variant="subtle" disabled={finished + refused === 0} onClick={onClear}>
          Clear list
        </Button>
      </Group>
      <Stack gap={6} mah={200} style={{ overflowY: "auto" }} tabIndex={0} role="group" aria-label="Uploads">
        {uploads
          .toSorted((a, b) => Number(!!b.refusal) - Number(!!a.refusal))
          .map(({ key, file, sent, finished, refusal }) => (
            <Group key={key} wrap="nowrap">
              <Text size="sm" w="35%" truncate>
                {file.name}
              </Text>
              {refusal ? (
                <Text size="sm" c="red" flex={1} role="alert">
                  {refusal}
                </Text>
              ) : (
                <Progress
                  flex={1}
                  value={Math.round(sent * 100)}
                  color={finished ? "green" : undefined}
                  aria-label={`Upload of ${file.name}`}
                />
              )}
              <Text size="xs" c="dimmed" w={64} ta="right">
                {fileSize(file.size)}
              </Text>
            </Group>
          ))}
      </Stack>
    </Paper>
  );
}
