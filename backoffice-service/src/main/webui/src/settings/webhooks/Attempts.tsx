import { Code, Modal, Text } from "@mantine/core";
import type { Api } from "../../api/client";
import { Listing } from "../../ui/Listing";
import { when } from "../../ui/time";

export function Attempts({ delivery, onClose }: { delivery: Api["WebhookDelivery"]; onClose: () => void }) {
  return (
    <Modal opened size="xl" title="Attempts" onClose={onClose}>
      <Text size="sm" mb="sm">
        The delivery <Code>{delivery.id}</Code> of <Code>{delivery.event}</Code> at position {delivery.position}.{" "}
        {delivery.note}
      </Text>
      <Listing
        rows={delivery.attempts}
        keyOf={(attempt) => attempt.number}
        columns={{
          Attempt: (attempt) => attempt.number,
          When: (attempt) => when(attempt.at),
          From: (attempt) => attempt.node,
          Took: (attempt) => `${attempt.millis.toLocaleString()} ms`,
          Status: (attempt) => attempt.status ?? "None",
          Problem: (attempt) => attempt.problem,
        }}
      />
    </Modal>
  );
}
