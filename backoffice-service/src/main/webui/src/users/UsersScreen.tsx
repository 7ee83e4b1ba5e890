import { Badge, Button, Group, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Plus, Search } from "lucide-react";
import { useState } from "react";
import { api, ok } from "../api/client";
import { useMe } from "../session/me";
import { Listing } from "../ui/Listing";
import { Loaded } from "../ui/Loaded";
import { Screen } from "../ui/Screen";
import { when } from "../ui/time";
import { ACCESS_COLUMNS, GroupLegend } from "./Access";
import { UserActions } from "./UserActions";
import { UserDialog } from "./UserDialog";

export function UsersScreen() {
  const me = useMe();
  const [adding, setAdding] = useState(false);
  const [search, setSearch] = useState("");
  const users = useQuery({
    queryKey: ["users"],
    queryFn: () => ok(api.GET("/api/v1/users")),
    select: (all) =>
      all.filter(({ name, login }) => `${name} ${login}`.toLowerCase().includes(search.trim().toLowerCase())),
  });
  const actions = (
    <>
      <TextInput
        type="search"
        aria-label="Search users"
        placeholder="Search users"
        leftSection={<Search size={16} />}
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
      />
      <Button leftSection={<Plus size={16} />} onClick={() => setAdding(true)}>
        New user
      </Button>
    </>
  );
  return (
    <Screen title="Users" about="Who can sign in, and what they may do." actions={actions}>
      <div className="sheet">
        <Loaded query={users}>
          {(rows) =>
            rows.length === 0 ? (
              <Text c="dimmed" size="sm" ta="center" p="lg">
                No user matches.
              </Text>
            ) : (
              <Listing
                rows={rows}
                keyOf={(user) => user.id}
                actions={(user) => <UserActions user={user} />}
                columns={{
                  Name: (user) => (
                    <Group gap="xs">
                      <Text inherit fw={600}>
                        {user.name}
                      </Text>
                      {user.id === me.id && <Badge>You</Badge>}
                      {user.disabled && <Badge color="red">Disabled</Badge>}
                    </Group>
                  ),
                  Login: (user) => user.login,
                  ...ACCESS_COLUMNS,
                  "Last sign-in": (user) => when(user.lastSignIn) || "Never",
                }}
              />
            )
          }
        </Loaded>
      </div>
      <GroupLegend />
      {adding && <UserDialog onClose={() => setAdding(false)} />}
    </Screen>
  );
}
