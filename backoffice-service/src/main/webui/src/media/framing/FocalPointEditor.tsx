import { Button, Group, Stack, Text } from "@mantine/core";
import type { PointerEvent } from "react";
import type { Api } from "../../api/client";
import { arrowKeys } from "./arrowKeys";
import { CENTRE, fraction, percent } from "./regions";

interface Props {
  src: string;
  imageRatio: number;
  value: Api["FocalPoint"] | null;
  onChange: (value: Api["FocalPoint"] | null) => void;
}

export function FocalPointEditor({ src, imageRatio, value, onChange }: Props) {
  const point = value ?? CENTRE;
  const place = (left: number, top: number) => onChange({ left: fraction(left), top: fraction(top) });

  function follow({ currentTarget: image, pointerId, clientX, clientY }: PointerEvent) {
    if (!image.hasPointerCapture(pointerId)) return;
    const box = image.getBoundingClientRect();
    place((clientX - box.left) / box.width, (clientY - box.top) / box.height);
  }

  function grab(event: PointerEvent) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  }

  return (
    <Stack gap="xs">
      <div className="framing-stage">
        <div
          className="framing-image"
          style={{ aspectRatio: imageRatio, maxWidth: `${22 * imageRatio}rem` }}
          role="application"
          tabIndex={0}
          aria-label="Focal point. The arrow keys move it."
          onPointerDown={grab}
          onPointerMove={follow}
          onKeyDown={arrowKeys((right, down) => place(point.left + right, point.top + down))}
        >
          <img src={src} alt="" draggable={false} />
          <span className="framing-point" style={{ left: percent(point.left), top: percent(point.top) }} />
        </div>
      </div>
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm" c="dimmed" aria-live="polite">
          {value
            ? `The focal point is ${Math.round(value.left * 100)}% from the left and ${Math.round(value.top * 100)}% from the top.`
            : "Click or drag to mark what every crop should keep in view."}
        </Text>
        <Button size="xs" variant="default" flex="none" disabled={!value} onClick={() => onChange(null)}>
          Reset focal point
        </Button>
      </Group>
    </Stack>
  );
}
