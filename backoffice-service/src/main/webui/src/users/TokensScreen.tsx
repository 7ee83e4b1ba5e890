import { Badge, Button, Code, Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { Listing, RowButton } from "../ui/Listing";
import { Loaded } from "../ui/Loaded";
import { Screen } from "../ui/Screen";
import { SecretDialog } from "../ui/SecretDialog";
import { when } from "../ui/time";
import { confirm, useAction } from "../ui/useAction";
import { ACCESS_COLUMNS } from "./Access";
import { TokenDialog } from "./TokenDialog";

export function TokensScreen() {
  const [adding, setAdding] = useState(false);
  const [created, setCreated] = useState<Api["NewToken"]>();
  const tokens = useQuery({ queryKey: ["tokens"], queryFn: () => ok(api.GET("/api/v1/tokens")) });
  const revoke = useAction((id: string) => ok(api.DELETE("/api/v1/tokens/{id}", at(id))), "Token revoked.");
  const askToRevoke = (token: Api["Token"]) =>
    confirm(`Revoke “${token.name}”?`, "Whatever uses it is refused from now on.", "Revoke", () =>
      revoke.mutate(token.id),
    );
  return (
    <Screen
      title="API tokens"
      about="Access to the management API for scripts and other systems."
      actions={
        <Button leftSection={<Plus size={16} />} onClick={() => setAdding(true)}>
          New token
        </Button>
      }
    >
      <div className="sheet">
        <Loaded query={tokens}>
          {(rows) =>
            rows.length === 0 ? (
              <Text c="dimmed" size="sm" ta="center" p="lg">
                There are no tokens.
              </Text>
            ) : (
              <Listing
                rows={rows}
                keyOf={(token) => token.id}
                actions={(token) => (
                  <RowButton verb="Revoke" name={token.name} color="red" onClick={() => askToRevoke(token)} />
                )}
                columns={{
                  Name: (token) => (
                    <Group gap="xs">
                      <Text inherit fw={600}>
                        {token.name}
                      </Text>
                      {token.readOnly && <Badge color="gray">Read-only</Badge>}
                      {token.expiresAt && Date.parse(token.expiresAt) < Date.now() && (
                        <Badge color="red">Expired</Badge>
                      )}
                    </Group>
                  ),
                  ...ACCESS_COLUMNS,
                  Created: (token) => when(token.createdAt),
                  Expires: (token) => when(token.expiresAt) || "Never",
                }}
              />
            )
          }
        </Loaded>
      </div>
      {adding && <TokenDialog onCreated={setCreated} onClose={() => setAdding(false)} />}
      {created && (
        <SecretDialog
          title={`The token “${created.name}”`}
          secret={created.secret}
          onClose={() => setCreated(undefined)}
        >
          Send it as <Code>Authorization: Bearer SECRET</Code>.
        </SecretDialog>
      )}
    </Screen>
  );
}
