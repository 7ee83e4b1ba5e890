import { Anchor, Box, Group } from "@mantine/core";
import { Link } from "react-router";
import { api, at, ok } from "../api/client";
import { RecycleBin } from "../editorial/RecycleBin";
import { FolderChooser } from "./FolderChooser";
import { Thumbnail } from "./Thumbnail";

const restore = (id: string, parentId?: string | null) =>
  ok(api.POST("/api/v1/media/{id}/restore", { ...at(id), body: { parentId } }));

export function MediaBinScreen() {
  return (
    <RecycleBin
      of="media"
      about={
        <>
          Files here are not on the site.{" "}
          <Anchor component={Link} to="/media" inherit underline="always">
            Back to all media
          </Anchor>
        </>
      }
      restored="Restored."
      load={(query) => ok(api.GET("/api/v1/media/trash", { params: { query } }))}
      restore={restore}
      remove={(id) => ok(api.DELETE("/api/v1/media/{id}", at(id)))}
      empty={() => ok(api.DELETE("/api/v1/media/trash"))}
      label={(item) => (
        <Group wrap="nowrap">
          <Box w={80} flex="none">
            <Thumbnail item={item} />
          </Box>
          <Anchor component={Link} to={`/media/${item.id}`} inherit>
            {item.name}
          </Anchor>
        </Group>
      )}
      chooser={(item, close) => (
        <FolderChooser
          verb="Restore"
          done="Restored."
          items={[item]}
          needsFolder
          onChoose={(folder) => restore(item.id, folder)}
          onClose={close}
        />
      )}
    />
  );
}
