import { Text } from "@mantine/core";
import { useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { DocumentInput } from "../content/DocumentInput";
import { useMe } from "../session/me";
import { Listing, RowButton } from "../ui/Listing";
import { Paged } from "../ui/Paged";
import { Screen } from "../ui/Screen";
import { when } from "../ui/time";
import { confirm, useAction } from "../ui/useAction";
import { PageLink } from "./PageLink";

/** A step within other pages' old addresses has no whole path of its own. */
const oldAddress = (redirect: Api["Redirect"]) => redirect.path ?? `…/${redirect.segment}/`;

export function RedirectsScreen() {
  const { publishes } = useMe();
  const [page, setPage] = useState<string | null>(null);
  const removal = useAction((id: string) => ok(api.DELETE("/api/v1/redirects/{id}", at(id))), "Redirect deleted.");
  const askToDelete = (redirect: Api["Redirect"]) =>
    confirm(
      "Delete this redirect?",
      `Links to ${oldAddress(redirect)} and the addresses beneath it will no longer lead to their pages.`,
      "Delete",
      () => removal.mutate(redirect.id),
    );
  return (
    <Screen title="Redirects" about="When a published page is renamed or moved, its old address goes on leading to it.">
      <DocumentInput label="Redirects to" none="Any page" value={page} onChange={setPage} />
      <div className="sheet">
        <Paged
          key={page}
          queryKey={["redirects", page]}
          empty="There are no redirects."
          load={(query) =>
            ok(api.GET("/api/v1/redirects", { params: { query: { ...query, documentId: page ?? undefined } } }))
          }
        >
          {(redirects) => (
            <Listing
              rows={redirects}
              keyOf={(redirect) => redirect.id}
              columns={{
                "Old address": (redirect) => (
                  <Text inherit style={{ overflowWrap: "anywhere" }}>
                    {oldAddress(redirect)}
                  </Text>
                ),
                "Leads to": (redirect) => <PageLink id={redirect.document} />,
                Language: (redirect) => redirect.culture ?? "All",
                Since: (redirect) => when(redirect.recordedAt),
              }}
              actions={
                publishes &&
                ((redirect) => (
                  <RowButton
                    verb="Delete"
                    name={oldAddress(redirect)}
                    color="red"
                    onClick={() => askToDelete(redirect)}
                  />
                ))
              }
            />
          )}
        </Paged>
      </div>
    </Screen>
  );
}
