import { Button, Group, Stack, Text } from "@mantine/core";
import { type PointerEvent, useRef } from "react";
import type { Api } from "../../api/client";
import { arrowKeys } from "./arrowKeys";
import { CropView } from "./CropView";
import { around, CENTRE, centreOf, coordinatesOf, moved, ratioOf, type Region, regionOf } from "./regions";

interface Props {
  src: string;
  imageRatio: number;
  focalPoint: Api["FocalPoint"] | null;
  crop: Api["Crop"];
  onChange: (crop: Api["Crop"]) => void;
  onRemove?: () => void;
}

export function CropEditor({ src, imageRatio, focalPoint, crop, onChange, onRemove }: Props) {
  const region = regionOf(crop, focalPoint, imageRatio);
  const ratio = ratioOf(crop, imageRatio);
  const zoom = around(CENTRE, crop, imageRatio).width / region.width;
  const grip = useRef({ x: 0, y: 0, region });
  const cut = (next: Region) => onChange({ ...crop, coordinates: coordinatesOf(next) });

  function grab(event: PointerEvent) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: event.clientX, y: event.clientY, region };
  }

  function pan({ currentTarget: frame, pointerId, clientX, clientY }: PointerEvent) {
    if (!frame.hasPointerCapture(pointerId)) return;
    const { x, y, region: from } = grip.current;
    cut(
      moved(from, ((x - clientX) / frame.clientWidth) * from.width, ((y - clientY) / frame.clientHeight) * from.height),
    );
  }

  return (
    <Stack gap="xs">
      <div className="framing-stage">
        <div
          className="framing-frame"
          style={{ maxWidth: `${18 * ratio}rem` }}
          role="application"
          tabIndex={0}
          aria-label={`Crop ${crop.alias}. The arrow keys move it.`}
          onPointerDown={grab}
          onPointerMove={pan}
          onKeyDown={arrowKeys((right, down) => cut(moved(region, right, down)))}
        >
          <CropView src={src} region={region} ratio={ratio} />
        </div>
      </div>
      <Group gap="xs">
        <label className="framing-zoom">
          Zoom
          <input
            type="range"
            min={1}
            max={8}
            step={0.05}
            value={zoom}
            onChange={(event) => cut(around(centreOf(region), crop, imageRatio, event.currentTarget.valueAsNumber))}
          />
        </label>
        <Button
          size="xs"
          variant="default"
          disabled={!crop.coordinates}
          onClick={() => onChange({ ...crop, coordinates: null })}
        >
          Reset crop
        </Button>
        {onRemove && (
          <Button size="xs" variant="subtle" color="red" onClick={onRemove}>
            Remove crop
          </Button>
        )}
      </Group>
      <Text size="sm" c="dimmed">
        {crop.coordinates
          ? "This crop has its own cut. Reset it to follow the focal point."
          : "This crop follows the focal point until you drag or zoom it."}
      </Text>
    </Stack>
  );
}
