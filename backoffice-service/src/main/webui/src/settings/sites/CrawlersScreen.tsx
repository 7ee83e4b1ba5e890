import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Api, ok } from "../../api/client";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { confirm, useAction } from "../../ui/useAction";
import { DraftForm } from "../forms/DraftForm";
import { useDraft } from "../forms/useDraft";
import { CrawlerListDialog } from "./CrawlerListDialog";
import { CrawlerTable } from "./CrawlerTable";
import { PolicyFields } from "./PolicyFields";
import { ALL_SITES, ofSite, SiteChooser, useSite } from "./SiteChooser";

const POLICY = "/api/v1/sites/{site}/crawler-policy";

export function CrawlersScreen() {
  const site = useSite();
  const [loading, setLoading] = useState(false);
  const [resets, setResets] = useState(0);
  const query = useQuery({
    queryKey: ["settings", "crawlers", site],
    queryFn: () =>
      Promise.all([ok(api.GET(POLICY, ofSite(site))), ok(api.GET("/api/v1/sites/{site}/crawlers", ofSite(site)))]),
  });
  const reset = useAction(() => ok(api.DELETE(POLICY, ofSite(site))), "Reset.");
  const askToReset = () =>
    confirm(
      "Reset this policy?",
      site === ALL_SITES
        ? "The built-in policy applies again, without any loaded list."
        : "This site inherits its policy again.",
      "Reset",
      () => reset.mutate(undefined, { onSuccess: () => setResets(resets + 1) }),
    );
  return (
    <Screen
      title="Crawlers"
      about="Which AI crawlers are turned away. A site inherits the default until you save a policy for it."
      actions={
        query.data && (
          <>
            <Button variant="default" onClick={askToReset}>
              Reset
            </Button>
            <Button variant="default" onClick={() => setLoading(true)}>
              Load a list
            </Button>
          </>
        )
      }
    >
      <SiteChooser />
      <Loaded query={query}>
        {([policy, known]) => <PolicyForm key={`${site} ${resets}`} site={site} saved={policy} known={known} />}
      </Loaded>
      {loading && <CrawlerListDialog site={site} onClose={() => setLoading(false)} />}
    </Screen>
  );
}

function PolicyForm({
  site,
  saved,
  known,
}: {
  site: string;
  saved: Api["CrawlerPolicy"];
  known: Api["KnownCrawler"][];
}) {
  // Without crawlers the server keeps its list, also one that was loaded after this draft began.
  const work = useDraft(saved, (policy) =>
    ok(api.PUT(POLICY, { ...ofSite(site), body: { ...policy, crawlers: null } })),
  );
  return (
    <DraftForm work={work}>
      <PolicyFields policy={work.draft} onChange={work.change} />
      <CrawlerTable known={known} policy={work.draft} onChange={work.change} />
    </DraftForm>
  );
}
