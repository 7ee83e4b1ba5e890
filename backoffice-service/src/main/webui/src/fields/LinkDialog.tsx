import { Button, Checkbox, CloseButton, Group, Modal, Stack, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { DocumentName } from "../content/DocumentInput";
import { DocumentPicker } from "../content/DocumentPicker";
import { MediaPicker } from "../media/MediaPicker";
import { MediaName } from "./Pages";

export interface Link {
  /** The page or media item, in place of an address. */
  item?: { entity: "document" | "media"; id: string };
  url: string;
  /** An anchor or a query. */
  suffix: string;
  name: string;
  newTab: boolean;
}

export const NO_LINK: Link = { url: "", suffix: "", name: "", newTab: false };

export function Destination({ link: { item, url } }: { link: Link }) {
  return !item ? url : item.entity === "media" ? <MediaName id={item.id} /> : <DocumentName id={item.id} />;
}

/** An address as people type it, without its scheme. */
function completed(url: string): string {
  if (/^[^\s/@:]+@[^\s/@]+$/.test(url)) return `mailto:${url}`;
  return /^[\w-]+(\.[\w-]+)+([/?#]|$)/.test(url) ? `https://${url}` : url;
}

export function LinkDialog({
  link: first,
  onSave,
  onClose,
}: {
  link: Link;
  onSave: (link: Link) => void;
  onClose: () => void;
}) {
  const [link, setLink] = useState(first);
  const [picking, setPicking] = useState<"document" | "media">();
  const pick = (entity: "document" | "media") => (item: { id: string; name: string }) =>
    setLink({ ...link, item: { entity, id: item.id }, url: "", name: link.name || item.name });
  const save = () => {
    onSave({ ...link, url: completed(link.url.trim()), suffix: link.suffix.trim().replace(/^(?=[^?#])/, "#") });
    onClose();
  };
  return (
    <>
      <Modal opened={!picking} title="Link" onClose={onClose}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            save();
          }}
        >
          <Stack>
            {link.item ? (
              <Group gap="xs">
                <Text size="sm">
                  Leads to{" "}
                  <b>
                    <Destination link={link} />
                  </b>
                </Text>
                <CloseButton
                  aria-label="Use an address instead"
                  onClick={() => setLink({ ...link, item: undefined })}
                />
              </Group>
            ) : (
              <TextInput
                label="Address"
                data-autofocus
                placeholder="https://"
                value={link.url}
                onChange={(event) => setLink({ ...link, url: event.target.value })}
              />
            )}
            <Group gap="xs">
              <Button size="xs" variant="default" onClick={() => setPicking("document")}>
                Choose a page
              </Button>
              <Button size="xs" variant="default" onClick={() => setPicking("media")}>
                Choose a file
              </Button>
            </Group>
            <TextInput
              label="Text"
              value={link.name}
              onChange={(event) => setLink({ ...link, name: event.target.value })}
            />
            <TextInput
              label="Anchor or query"
              placeholder="#section"
              value={link.suffix}
              onChange={(event) => setLink({ ...link, suffix: event.target.value })}
            />
            <Checkbox
              label="Open in a new tab"
              checked={link.newTab}
              onChange={(event) => setLink({ ...link, newTab: event.target.checked })}
            />
            <Button type="submit" ml="auto" disabled={!link.item && !link.url.trim() && !link.suffix.trim()}>
              Set link
            </Button>
          </Stack>
        </form>
      </Modal>
      {picking === "document" && <DocumentPicker onPick={pick("document")} onClose={() => setPicking(undefined)} />}
      {picking === "media" && <MediaPicker onPick={pick("media")} onClose={() => setPicking(undefined)} />}
    </>
  );
}
