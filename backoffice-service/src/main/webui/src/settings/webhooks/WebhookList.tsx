import { Anchor, Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "react-router";
import { api, ok } from "../../api/client";
import { usePolling } from "../../editorial/usePolling";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { FilteredListing } from "../forms/FilteredListing";
import { Health } from "./Health";
import { SigningSecret } from "./SigningSecret";
import { WebhookDialog } from "./WebhookDialog";
import { EVENTS, POLL_PERIOD, WEBHOOKS } from "./webhooks";

export function WebhookList() {
  const [adding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();
  const webhooks = useQuery({ queryKey: [WEBHOOKS], queryFn: () => ok(api.GET("/api/v1/webhooks")) });
  usePolling(WEBHOOKS, POLL_PERIOD);
  return (
    <Screen
      title="Webhooks"
      about="Other systems that are told when content or media changes."
      actions={<Button onClick={() => setAdding(true)}>New webhook</Button>}
    >
      <Loaded query={webhooks}>
        {(rows) => (
          <FilteredListing
            rows={rows}
            empty="There are no webhooks."
            words={(webhook) => `${webhook.name} ${webhook.url}`}
            columns={{
              Name: (webhook) => (
                <Anchor component={Link} to={webhook.id} inherit fw={600}>
                  {webhook.name}
                </Anchor>
              ),
              Host: (webhook) => webhook.url.split(/[/?]/)[2],
              Events: (webhook) => webhook.events.map((event) => EVENTS[event]).join(", "),
              State: (webhook) => <Health webhook={webhook} />,
            }}
          />
        )}
      </Loaded>
      {adding && (
        <WebhookDialog
          save={async (body) => setSecret((await ok(api.POST("/api/v1/webhooks", { body }))).secret)}
          onClose={() => setAdding(false)}
        />
      )}
      {secret && <SigningSecret secret={secret} onClose={() => setSecret(undefined)} />}
    </Screen>
  );
}
