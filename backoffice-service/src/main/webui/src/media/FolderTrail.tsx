import { Anchor, Breadcrumbs, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { readMedia } from "./useMedia";

interface Step {
  id: string | null;
  name: string;
}

async function stepsTo(id: string | null | undefined): Promise<Step[]> {
  if (!id) return [];
  const item = await readMedia(id);
  return [...(await stepsTo(item.parentId)), item];
}

export const mediaPath = (id: string | null | undefined) => (id ? `/media/${id}` : "/media");

/** The way from the top of the library to an item. Without `onOpen`, its steps are links. */
export function FolderTrail({ id, onOpen }: { id: string | null; onOpen?: (folder: string | null) => void }) {
  const trail = useQuery({ queryKey: ["media-trail", id], queryFn: () => stepsTo(id) });
  const steps: Step[] = [{ id: null, name: "All media" }, ...(trail.data ?? [])];
  return (
    <Breadcrumbs role="group" aria-label="Folders" separatorMargin={6} style={{ flexWrap: "wrap", rowGap: 6 }}>
      {steps.map((step) =>
        step.id === id ? (
          <Text key={step.id} span size="sm" aria-current="location">
            {step.name}
          </Text>
        ) : onOpen ? (
          <Anchor key={step.id} component="button" type="button" size="sm" onClick={() => onOpen(step.id)}>
            {step.name}
          </Anchor>
        ) : (
          <Anchor key={step.id} component={Link} size="sm" to={mediaPath(step.id)}>
            {step.name}
          </Anchor>
        ),
      )}
    </Breadcrumbs>
  );
}
