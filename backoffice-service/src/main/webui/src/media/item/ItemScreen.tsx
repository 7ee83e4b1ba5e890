import { Alert, Anchor, Button, Grid, Stack, TextInput, Title } from "@mantine/core";
import { Link, useNavigate } from "react-router";
import type { Property, Schema } from "../../api/useSchema";
import { InboundLinks } from "../../editorial/InboundLinks";
import { PropertiesForm } from "../../fields/PropertiesForm";
import { useMe } from "../../session/me";
import { LeaveGuard } from "../../ui/LeaveGuard";
import { Screen } from "../../ui/Screen";
import type { MediaItem } from "../files";
import { FolderTrail, mediaPath } from "../FolderTrail";
import { PlacementButtons } from "../PlacementButtons";
import { FileButtons } from "./FileButtons";
import { FileFacts } from "./FileFacts";
import { FilePanel } from "./FilePanel";
import { useMediaEdits } from "./useMediaEdits";

/** These follow from the file. */
const isFileFact = (property: Property) => property.alias.startsWith("umbraco");

export function ItemScreen({ item, schema }: { item: MediaItem; schema: Schema }) {
  const navigate = useNavigate();
  const readOnly = !useMe().publishes || item.trashed;
  const edits = useMediaEdits(item);
  const type = schema.type(item.mediaType, schema.mediaTypes);
  const actions = !readOnly && (
    <>
      <PlacementButtons items={[item]} onTrashed={() => void navigate(mediaPath(item.parentId), { replace: true })} />
      <Button disabled={!edits.unsaved || !edits.name.trim()} loading={edits.saving} onClick={edits.save}>
        Save
      </Button>
    </>
  );
  return (
    <Screen title={item.name} about={<FolderTrail id={item.id} />} actions={actions}>
      {item.trashed && (
        <Alert color="yellow">
          This is in the{" "}
          <Anchor component={Link} to="/media/trash" inherit underline="always">
            recycle bin
          </Anchor>
          . Restore it to use or change it.
        </Alert>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, md: 8 }}>
          <Stack>
            <Stack className="sheet">
              <TextInput
                label="Name"
                maxLength={255}
                readOnly={readOnly}
                value={edits.name}
                error={!edits.name.trim() && "A name is needed."}
                onChange={(event) => edits.setName(event.currentTarget.value)}
              />
              {item.file && (
                <div>
                  <FilePanel
                    item={item}
                    schema={schema}
                    type={type}
                    framing={edits.framing}
                    onFrame={readOnly ? undefined : edits.setFraming}
                  />
                </div>
              )}
            </Stack>
            {type && !schema.properties(type).every(isFileFact) && (
              <PropertiesForm
                schema={schema}
                type={type}
                values={edits.values}
                onChange={edits.setValue}
                omit={isFileFact}
                readOnly={readOnly}
              />
            )}
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 4 }}>
          <Stack>
            <Stack className="sheet" gap="xs">
              <Title order={2}>Details</Title>
              <FileFacts item={item} typeName={type?.name ?? item.mediaType} />
              {item.file && <FileButtons item={item} readOnly={readOnly} />}
            </Stack>
            <Stack className="sheet" gap="xs">
              <Title order={2}>Where it is used</Title>
              <InboundLinks of="media" id={item.id} />
            </Stack>
          </Stack>
        </Grid.Col>
      </Grid>
      <LeaveGuard when={edits.unsaved && !readOnly} loss="Your changes to this item will be lost." />
    </Screen>
  );
}
