import { Badge, Button, Group, Select, Text, Title } from "@mantine/core";
import { useState } from "react";
import { api, type Api, at, ok } from "../../api/client";
import { Listing, RowButton } from "../../ui/Listing";
import { Paged } from "../../ui/Paged";
import { when } from "../../ui/time";
import { useAction } from "../../ui/useAction";
import { Attempts } from "./Attempts";
import { EVENTS, STATES, WEBHOOKS } from "./webhooks";

type Delivery = Api["WebhookDelivery"];

const itemOf = (delivery: Delivery) => delivery.itemName ?? delivery.itemId ?? "";

function Outcome({ delivery: { note, attempts, dueAt } }: { delivery: Delivery }) {
  const last = attempts.at(-1);
  return (
    <>
      {note ?? last?.problem ?? (last && `It answered ${last.status}.`)}
      {dueAt && last && (
        <Text size="xs" c="dimmed">
          Next attempt {when(dueAt)}
        </Text>
      )}
    </>
  );
}

export function DeliveryLog({ webhook: { id, abandoned } }: { webhook: Api["Webhook"] }) {
  const [state, setState] = useState<string>();
  const [opened, setOpened] = useState<Delivery>();
  const retry = useAction(
    (delivery: string) =>
      ok(api.POST("/api/v1/webhooks/{id}/deliveries/{delivery}/retry", { params: { path: { id, delivery } } })),
    "It will be sent again.",
  );
  const retryAll = useAction(
    () => ok(api.POST("/api/v1/webhooks/{id}/deliveries/retry", at(id))),
    "They will be sent again.",
  );
  return (
    <div className="sheet">
      <Group mb="sm">
        <Title order={2} flex={1}>
          Deliveries
        </Title>
        {abandoned > 0 && (
          <Button variant="default" loading={retryAll.isPending} onClick={() => retryAll.mutate()}>
            Retry all abandoned
          </Button>
        )}
        <Select
          aria-label="State"
          allowDeselect={false}
          data={[
            { value: "all", label: "Any state" },
            ...Object.entries(STATES).map(([value, { label }]) => ({ value, label })),
          ]}
          value={state ?? "all"}
          onChange={(value) => setState(value && value !== "all" ? value : undefined)}
        />
      </Group>
      <Paged
        key={state}
        queryKey={[WEBHOOKS, id, state]}
        load={(page) =>
          ok(api.GET("/api/v1/webhooks/{id}/deliveries", { params: { path: { id }, query: { ...page, state } } }))
        }
        empty="There are no deliveries."
      >
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={(delivery) => delivery.id}
            columns={{
              When: (delivery) => when(delivery.createdAt),
              Event: (delivery) => delivery.event && EVENTS[delivery.event],
              Item: itemOf,
              State: ({ state }) => (
                <Badge color={STATES[state].color} miw="max-content">
                  {STATES[state].label}
                </Badge>
              ),
              Attempts: (delivery) => delivery.attempts.at(-1)?.number ?? 0,
              Outcome: (delivery) => <Outcome delivery={delivery} />,
            }}
            actions={(delivery) =>
              delivery.event && (
                <>
                  <RowButton verb="Details" name={itemOf(delivery)} onClick={() => setOpened(delivery)} />
                  <RowButton verb="Retry" name={itemOf(delivery)} onClick={() => retry.mutate(delivery.id)} />
                </>
              )
            }
          />
        )}
      </Paged>
      {opened && <Attempts delivery={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
