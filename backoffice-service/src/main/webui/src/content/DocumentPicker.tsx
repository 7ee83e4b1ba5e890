import { Alert, Modal, Stack } from "@mantine/core";
import { useState } from "react";
import { useSchema } from "../api/useSchema";
import { type Page, Tree } from "./Tree";

interface Props {
  title?: string;
  /** The ids or aliases of the types that can be picked; any if there are none. */
  types?: string[];
  onPick: (page: Page) => void;
  onClose: () => void;
}

export function DocumentPicker({ title = "Choose a page", types = [], onPick, onClose }: Props) {
  const schema = useSchema().data;
  const [refused, setRefused] = useState(false);
  const allowed = types.flatMap((key) => schema?.type(key) ?? []);
  const pick = (page: Page) => {
    if (allowed.length && !allowed.some((type) => type.alias === page.contentType)) return setRefused(true);
    onPick(page);
    onClose();
  };
  return (
    <Modal opened title={title} onClose={onClose} zIndex={250}>
      <Stack gap="xs" mih={320}>
        {refused && (
          <Alert color="orange">
            Only these types can be chosen here: {allowed.map((type) => type.name).join(", ")}.
          </Alert>
        )}
        <Tree onOpen={pick} />
      </Stack>
    </Modal>
  );
}
