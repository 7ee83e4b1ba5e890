import { Button, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useParams } from "react-router";
import { api, at, ok } from "../../api/client";
import { usePolling } from "../../editorial/usePolling";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { confirm, useAction } from "../../ui/useAction";
import { DeleteButton } from "../forms/DeleteButton";
import { DeliveryLog } from "./DeliveryLog";
import { Health } from "./Health";
import { SigningSecret } from "./SigningSecret";
import { WebhookDialog } from "./WebhookDialog";
import { POLL_PERIOD, WEBHOOKS } from "./webhooks";

export function WebhookScreen() {
  const { id = "" } = useParams();
  const [editing, setEditing] = useState(false);
  const [secret, setSecret] = useState<string>();
  const query = useQuery({ queryKey: [WEBHOOKS, id], queryFn: () => ok(api.GET("/api/v1/webhooks/{id}", at(id))) });
  usePolling(WEBHOOKS, POLL_PERIOD);
  const rotate = useAction(async () => setSecret((await ok(api.POST("/api/v1/webhooks/{id}/secret", at(id)))).secret));
  const askToRotate = () =>
    confirm("Replace the signing secret?", "The present one goes on signing beside it for a day.", "Replace", () =>
      rotate.mutate(),
    );
  return (
    <Loaded query={query}>
      {(webhook) => (
        <Screen
          title={webhook.name}
          about={
            <Stack gap="xs" style={{ overflowWrap: "anywhere" }}>
              {webhook.url}
              <Health webhook={webhook} />
            </Stack>
          }
          actions={
            <>
              <DeleteButton
                name={webhook.name}
                consequence="Its log and its pending deliveries go with it."
                remove={() => ok(api.DELETE("/api/v1/webhooks/{id}", at(id)))}
                list="/settings/webhooks"
              />
              <Button variant="default" loading={rotate.isPending} onClick={askToRotate}>
                New secret
              </Button>
              <Button onClick={() => setEditing(true)}>Edit</Button>
            </>
          }
        >
          <DeliveryLog webhook={webhook} />
          {editing && (
            <WebhookDialog
              webhook={webhook}
              save={(body) => ok(api.PUT("/api/v1/webhooks/{id}", { ...at(id), body }))}
              onClose={() => setEditing(false)}
            />
          )}
          {secret && <SigningSecret secret={secret} onClose={() => setSecret(undefined)} />}
        </Screen>
      )}
    </Loaded>
  );
}
