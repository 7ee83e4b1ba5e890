import { useEffect, useState } from "react";
import type { Api } from "../api/client";

export interface LagSample {
  at: number;
  lag: number;
}

/** How much of the past is kept, in milliseconds. */
export const SPAN = 120_000;

/** Each node's lag since the screen was opened. The server keeps only the latest. */
export function useLagHistory(nodes: Api["NodeStatus"][], at: number): Map<string, LagSample[]> {
  const [history, setHistory] = useState(new Map<string, LagSample[]>());
  useEffect(() => {
    setHistory(
      (old) =>
        new Map(
          nodes.map(({ name, lag }) => {
            const kept = (old.get(name) ?? []).filter((sample) => sample.at > at - SPAN && sample.at < at);
            return [name, lag == null ? kept : [...kept, { at, lag }]];
          }),
        ),
    );
  }, [nodes, at]);
  return history;
}
