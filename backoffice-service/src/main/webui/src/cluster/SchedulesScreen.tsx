import { Anchor, Badge, Text } from "@mantine/core";
import { Link } from "react-router";
import { api, ok } from "../api/client";
import { PageLink } from "../editorial/PageLink";
import { usePolling } from "../editorial/usePolling";
import { Listing } from "../ui/Listing";
import { Paged } from "../ui/Paged";
import { Screen } from "../ui/Screen";
import { when, ZONE } from "../ui/time";

export function SchedulesScreen() {
  // What is carried out leaves the list.
  usePolling("upcoming", 3000);
  return (
    <Screen
      title="Schedules"
      about={`What is coming up, in your time zone, ${ZONE}. What has failed is not tried again until it is scheduled anew.`}
    >
      <div className="sheet">
        <Paged
          queryKey={["upcoming"]}
          empty="Nothing is scheduled."
          load={(query) => ok(api.GET("/api/v1/schedule", { params: { query } }))}
        >
          {(rows) => (
            <Listing
              rows={rows}
              keyOf={({ id, action, culture }) => `${id} ${action} ${culture}`}
              columns={{
                When: ({ at }) => when(at),
                Action: ({ action }) => (
                  <Text inherit tt="capitalize">
                    {action}
                  </Text>
                ),
                Item: ({ action, id, name }) =>
                  action === "release" ? (
                    <Anchor component={Link} to="/content/releases" inherit>
                      {name}
                    </Anchor>
                  ) : (
                    <PageLink id={id} name={name} />
                  ),
                Language: ({ culture }) => culture ?? "All",
                State: ({ failure }) => (
                  <>
                    <Badge color={failure ? "red" : "blue"} miw="max-content">
                      {failure ? "Failed" : "Waiting"}
                    </Badge>
                    {failure && (
                      <Text size="xs" c="red">
                        {failure}
                      </Text>
                    )}
                  </>
                ),
              }}
            />
          )}
        </Paged>
      </div>
    </Screen>
  );
}
