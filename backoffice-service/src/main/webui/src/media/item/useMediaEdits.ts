import { useState } from "react";
import { api, at, ok } from "../../api/client";
import { useAction } from "../../ui/useAction";
import type { MediaItem } from "../files";
import type { Framing } from "../framing/regions";

interface Edits {
  name?: string;
  values?: Record<string, unknown>;
  framing?: Framing;
}

const same = (one: unknown, other: unknown) => JSON.stringify(one ?? null) === JSON.stringify(other ?? null);

/** An item with what has been typed over it. Only that is sent, so someone else's changes to the rest stay. */
export function useMediaEdits(item: MediaItem) {
  const [edits, setEdits] = useState<Edits>({});
  const savedFraming: Framing = { focalPoint: item.focalPoint ?? null, crops: item.crops };
  const { name = item.name, framing = savedFraming } = edits;
  const changed = Object.entries(edits.values ?? {}).filter(([alias, value]) => !same(value, item.values[alias]));
  const renamed = name !== item.name;
  const reframed = !same(framing, savedFraming);

  const action = useAction(async () => {
    if (renamed || changed.length > 0) {
      await ok(
        api.PATCH("/api/v1/media/{id}", {
          ...at(item.id),
          body: { name: renamed ? name : undefined, values: Object.fromEntries(changed) },
        }),
      );
    }
    if (reframed) await ok(api.PUT("/api/v1/media/{id}/framing", { ...at(item.id), body: framing }));
  }, "Saved.");

  return {
    name,
    framing,
    values: { ...item.values, ...edits.values },
    unsaved: renamed || reframed || changed.length > 0,
    saving: action.isPending,
    setName: (next: string) => setEdits((old) => ({ ...old, name: next })),
    setFraming: (next: Framing) => setEdits((old) => ({ ...old, framing: next })),
    setValue: (alias: string, value: unknown) =>
      setEdits((old) => ({ ...old, values: { ...old.values, [alias]: value ?? null } })),
    // What was typed during the save is kept.
    save: () => action.mutate(undefined, { onSuccess: () => setEdits((now) => (now === edits ? {} : now)) }),
  };
}
