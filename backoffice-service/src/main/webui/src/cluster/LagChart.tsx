import { Group, Text } from "@mantine/core";
import { type LagSample, SPAN } from "./useLagHistory";

const WIDTH = 240;
const HEIGHT = 48;
const MARGIN = 4;
/** After a longer silence the line is broken, as nothing is known of that time. */
const GAP = 5000;

export function LagChart({ samples, now }: { samples: LagSample[]; now: number }) {
  const peak = Math.max(0, ...samples.map(({ lag }) => lag));
  const line = samples.map(({ at, lag }, index) => {
    const x = WIDTH * (1 - (now - at) / SPAN);
    const y = HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * lag) / Math.max(peak, 5);
    return `${at - (samples[index - 1]?.at ?? 0) > GAP ? `M${x} ${y}` : ""}L${x} ${y}`;
  });
  return (
    <div>
      <svg
        role="img"
        aria-label={`Lag over the last two minutes: at most ${peak}`}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        width="100%"
        height={HEIGHT}
        display="block"
      >
        <rect width={WIDTH} height={HEIGHT} fill="var(--mantine-color-gray-1)" />
        <path
          d={line.join("")}
          fill="none"
          stroke="var(--mantine-primary-color-filled)"
          strokeWidth={2}
          strokeLinecap="round"
          strokeLinejoin="round"
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      <Group justify="space-between" mt={2}>
        <Text size="xs" c="dimmed">
          Lag, last two minutes
        </Text>
        <Text size="xs" c="dimmed">
          Peak {peak.toLocaleString()}
        </Text>
      </Group>
    </div>
  );
}
