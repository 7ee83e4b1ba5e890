import { Modal, SimpleGrid, Stack, Text, TextInput, UnstyledButton } from "@mantine/core";
import { useState } from "react";
import type { Kind } from "./kinds";

const SEARCH_FROM = 7;

export function KindDialog({
  kinds,
  onPick,
  onClose,
}: {
  kinds: Kind[];
  onPick: (kind: Kind) => void;
  onClose: () => void;
}) {
  const [words, setWords] = useState("");
  const groups = Map.groupBy(
    kinds.filter(({ type }) => (type.name ?? type.alias).toLowerCase().includes(words.toLowerCase())),
    (kind) => kind.group,
  );
  return (
    <Modal opened title="Add a block" size="xl" onClose={onClose}>
      <Stack>
        {kinds.length >= SEARCH_FROM && (
          <TextInput
            data-autofocus
            aria-label="Find a block"
            placeholder="Find a block"
            value={words}
            onChange={(event) => setWords(event.target.value)}
          />
        )}
        {groups.size === 0 && <Text c="dimmed">There is no such block to add here.</Text>}
        {[...groups].map(([name, group]) => (
          <Stack key={name} gap="xs">
            {name && <Text className="group-name">{name}</Text>}
            <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
              {group.map((kind, index) => (
                <UnstyledButton
                  key={index}
                  className="kind"
                  onClick={() => {
                    onPick(kind);
                    onClose();
                  }}
                >
                  <Text span size="sm" fw={600}>
                    {kind.type.name}
                  </Text>
                  <Text span size="xs" c="dimmed" lineClamp={2}>
                    {kind.type.description}
                  </Text>
                </UnstyledButton>
              ))}
            </SimpleGrid>
          </Stack>
        ))}
      </Stack>
    </Modal>
  );
}
