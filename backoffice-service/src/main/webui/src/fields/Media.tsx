import { Anchor, Box, Button, Modal, Stack, Text } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../api/client";
import { FramingEditor } from "../media/FramingEditor";
import { MediaPicker } from "../media/MediaPicker";
import { Thumbnail } from "../media/Thumbnail";
import { useMedia } from "../media/useMedia";
import { useMe } from "../session/me";
import { AddButton } from "./AddButton";
import type { ControlProps } from "./form";
import { MediaName } from "./Pages";
import { Row } from "./Row";
import {
  editorOf,
  entries,
  idOf,
  isObject,
  isOn,
  type Json,
  member,
  newId,
  number,
  objects,
  setting,
  text,
  unwrap,
} from "./stored";

interface FramingProps {
  src: string;
  type: Api["DataType"];
  stored: Json;
  onChange: (stored: Json) => void;
}

/** The data type says which crops there are, and the value where each is cut. */
function FramingButton({ src, type, stored, onChange }: FramingProps) {
  const [open, setOpen] = useState(false);
  const crops = objects(setting(type, "crops")).map((crop) => {
    const alias = text(member(crop, "alias"));
    const coordinates = objects(stored.crops).find((own) => own.alias === alias)?.coordinates as
      Api["Coordinates"] | undefined;
    return {
      alias,
      width: number(member(crop, "width")) ?? 1,
      height: number(member(crop, "height")) ?? 1,
      coordinates: coordinates ?? null,
    };
  });
  return (
    <>
      <Button size="xs" variant="subtle" onClick={() => setOpen(true)}>
        Focal point and crops
      </Button>
      <Modal opened={open} onClose={() => setOpen(false)} title="Focal point and crops on this page" size="xl">
        <Stack>
          <FramingEditor
            src={src}
            fixedCrops
            value={{ focalPoint: (stored.focalPoint ?? null) as Api["FocalPoint"] | null, crops }}
            onChange={(framing) => onChange({ ...stored, ...framing })}
          />
          <Button ml="auto" onClick={() => setOpen(false)}>
            Done
          </Button>
        </Stack>
      </Modal>
    </>
  );
}

function Pick({ entry, type, onChange }: { entry: unknown; type: Api["DataType"]; onChange: (stored: Json) => void }) {
  const id = idOf(member(entry, "mediaKey") ?? entry) ?? "";
  const item = useMedia(id).data;
  return (
    <>
      <Box w={96} flex="none">
        {item && <Thumbnail item={item} />}
      </Box>
      <Text size="sm" flex={1}>
        <Anchor href={`#/media/${id}`} target="_blank" inherit>
          <MediaName id={id} />
        </Anchor>
        {item?.trashed && " (in the recycle bin)"}
      </Text>
      {item?.file?.width != null && (
        <FramingButton
          src={`/api/v1/media/${id}/file`}
          type={type}
          stored={isObject(entry) ? entry : { key: newId(), mediaKey: id }}
          onChange={onChange}
        />
      )}
    </>
  );
}

export function MediaField({ label, type, value, onChange }: ControlProps) {
  const [picking, setPicking] = useState(false);
  const picks = entries(value, /,/);
  const most = isOn(setting(type, "multiple") ?? setting(type, "multiPicker"))
    ? number(member(setting(type, "validationLimit"), "max")) || Infinity
    : 1;
  return (
    <>
      {picks.map((entry, index) => (
        <Row key={index} list={picks} index={index} name={`pick ${index + 1} of ${label}`} onChange={onChange}>
          <Pick entry={entry} type={type} onChange={(changed) => onChange(picks.with(index, changed))} />
        </Row>
      ))}
      {picks.length < most && (
        <AddButton to={label} onClick={() => setPicking(true)}>
          Choose media
        </AddButton>
      )}
      {picking && (
        <MediaPicker
          imagesOnly={isOn(setting(type, "onlyImages"))}
          onPick={(item) => onChange([...picks, { key: newId(), mediaKey: item.id, crops: [], focalPoint: null }])}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}

/** An upload or a cropper, which holds a file's address. The file itself lives in the media library. */
export function FileField({ label, type, value, onChange }: ControlProps) {
  const [picking, setPicking] = useState(false);
  const { siteUrl } = useMe();
  const json = unwrap(value);
  const src = text(isObject(json) ? json.src : json);
  const cropper = editorOf(type) === "imagecropper";
  const address = src.startsWith("/") ? (siteUrl ?? "") + src : src;
  return (
    <>
      {src ? (
        <Row list={[src]} index={0} name={label} onChange={() => onChange(null)}>
          {cropper && <img src={address} alt="" width={96} />}
          <Text size="sm" flex={1}>
            {src.split("/").at(-1)}
          </Text>
          {cropper && (
            <FramingButton src={address} type={type} stored={isObject(json) ? json : { src }} onChange={onChange} />
          )}
        </Row>
      ) : (
        <AddButton to={label} onClick={() => setPicking(true)}>
          Choose or upload a file
        </AddButton>
      )}
      {picking && (
        <MediaPicker
          imagesOnly={cropper}
          onPick={(item) => onChange(cropper ? { src: item.file?.url, crops: [], focalPoint: null } : item.file?.url)}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}
