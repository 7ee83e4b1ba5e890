import { Text } from "@mantine/core";
import { useState } from "react";
import { DocumentName } from "../content/DocumentInput";
import { DocumentPicker } from "../content/DocumentPicker";
import { StateBadge } from "../content/StateBadge";
import { useDocument } from "../content/useDocument";
import { MediaPicker } from "../media/MediaPicker";
import { useMedia } from "../media/useMedia";
import { AddButton } from "./AddButton";
import type { ControlProps } from "./form";
import { Row } from "./Row";
import { editorOf, entries, idOf, isObject, member, number, setting, text, udi } from "./stored";

function PickedPage({ id }: { id: string }) {
  const state = useDocument(id).data?.state;
  return (
    <>
      <Text size="sm" flex={1}>
        <DocumentName id={id} />
      </Text>
      {(state === "draft" || state === "trashed") && <StateBadge state={state} />}
    </>
  );
}

export function MediaName({ id }: { id: string }) {
  const item = useMedia(id);
  return item.data?.name ?? (item.error ? "A media item that is gone" : "…");
}

/** The content picker, and the tree picker, which can pick media instead. */
export function PagesField({ label, type, value, onChange }: ControlProps) {
  const [picking, setPicking] = useState(false);
  const single = editorOf(type) === "contentpicker";
  const source = setting(type, "startNode") ?? setting(type, "treeSource");
  const media = /media/i.test(text(member(source, "type") ?? member(source, "objectType")));
  const picked = entries(value, /,/);
  const change = (list: unknown[]) => onChange(single ? (list[0] ?? null) : list);
  const add = ({ id }: { id: string }) =>
    change([...picked.filter((other) => idOf(other) !== id), udi(media ? "media" : "document", id)]);
  return (
    <>
      {picked.map((entry, index) => (
        <Row key={index} list={picked} index={index} name={`pick ${index + 1} of ${label}`} onChange={change}>
          {media || /^umb:\/\/media|^media$/.test(text(isObject(entry) ? entry.type : entry)) ? (
            <Text size="sm" flex={1}>
              <MediaName id={idOf(entry) ?? ""} />
            </Text>
          ) : (
            <PickedPage id={idOf(entry) ?? ""} />
          )}
        </Row>
      ))}
      {picked.length < (single ? 1 : number(setting(type, "maxNumber")) || Infinity) && (
        <AddButton to={label} onClick={() => setPicking(true)}>
          {media ? "Choose media" : "Choose a page"}
        </AddButton>
      )}
      {picking &&
        (media ? (
          <MediaPicker onPick={add} onClose={() => setPicking(false)} />
        ) : (
          <DocumentPicker
            types={text(setting(type, "filter"))
              .split(/\s*,\s*/)
              .filter(Boolean)}
            onPick={add}
            onClose={() => setPicking(false)}
          />
        ))}
    </>
  );
}
