import type { KeyboardEvent } from "react";

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A key handler that moves something by a hundredth, or by a tenth with Shift. */
export const arrowKeys = (move: (right: number, down: number) => void) => (event: KeyboardEvent) => {
  const direction = DIRECTIONS[event.key];
  if (!direction) return;
  event.preventDefault();
  const step = event.shiftKey ? 0.1 : 0.01;
  move(direction[0] * step, direction[1] * step);
};
