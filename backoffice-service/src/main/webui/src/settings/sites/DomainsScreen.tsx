import { Select, SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Api, at, ok } from "../../api/client";
import { useSchema } from "../../api/useSchema";
import { DocumentInput } from "../../content/DocumentInput";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { DraftForm } from "../forms/DraftForm";
import { Rows } from "../forms/Rows";
import { useDraft } from "../forms/useDraft";
import { ALL_SITES, ofSite, SiteChooser, useSite } from "./SiteChooser";

interface Addresses {
  domains: Api["Binding"][];
  notFoundPage: string | null;
  root: boolean;
}

async function read(site: string): Promise<Addresses> {
  const notFoundPage = async () =>
    (await ok(api.GET("/api/v1/sites/{site}/settings", ofSite(site)))).notFoundPage ?? null;
  if (site === ALL_SITES) return { domains: [], root: true, notFoundPage: await notFoundPage() };
  const [{ domains }, { parentId }] = await Promise.all([
    ok(api.GET("/api/v1/documents/{id}/domains", at(site))),
    ok(api.GET("/api/v1/documents/{id}", at(site))),
  ]);
  return { domains, root: !parentId, notFoundPage: isSite({ domains, root: !parentId }) ? await notFoundPage() : null };
}

/** Only a root or a page with a domain has settings of its own. */
const isSite = ({ root, domains }: Pick<Addresses, "root" | "domains">) => root || domains.length > 0;

export function DomainsScreen() {
  const site = useSite();
  const query = useQuery({ queryKey: ["settings", "domains", site], queryFn: () => read(site) });
  return (
    <Screen title="Domains" about="A domain makes a page the top of a site, in one language.">
      <SiteChooser />
      <Loaded query={query}>{(saved) => <DomainsForm key={site} site={site} saved={saved} />}</Loaded>
    </Screen>
  );
}

function DomainsForm({ site, saved }: { site: string; saved: Addresses }) {
  const languages = useSchema().data?.languages ?? [];
  const work = useDraft(saved, async (sent) => {
    const { domains, notFoundPage } = sent;
    if (site !== ALL_SITES) await ok(api.PUT("/api/v1/documents/{id}/domains", { ...at(site), body: { domains } }));
    // What is read may be inherited, and saving it unchanged would end that.
    if (notFoundPage === saved.notFoundPage || !isSite(sent)) return;
    await (notFoundPage
      ? ok(api.PUT("/api/v1/sites/{site}/settings", { ...ofSite(site), body: { notFoundPage } }))
      : ok(api.DELETE("/api/v1/sites/{site}/settings", ofSite(site))));
  });
  const { draft, change } = work;
  return (
    <DraftForm work={work}>
      <Stack className="sheet">
        {site === ALL_SITES ? (
          <Text size="sm">Choose a site above to edit its domains.</Text>
        ) : (
          <Rows<Api["Binding"]>
            legend="Domains"
            noun="domain"
            rows={draft.domains}
            blank={() => ({ name: "" })}
            onChange={(domains) => change({ domains })}
          >
            {(domain, replace) => (
              <SimpleGrid cols={{ base: 1, sm: 2 }}>
                <TextInput
                  label="Host, path or both"
                  placeholder="example.com/sv"
                  required
                  withAsterisk={false}
                  value={domain.name}
                  onChange={(event) => replace({ ...domain, name: event.target.value.trim() })}
                />
                <Select
                  label="Language"
                  placeholder="The default"
                  clearable
                  data={languages.map(({ culture, name }) => ({ value: culture, label: name }))}
                  value={domain.culture ?? null}
                  onChange={(culture) => replace({ ...domain, culture })}
                />
              </SimpleGrid>
            )}
          </Rows>
        )}
        {isSite(draft) && (
          <DocumentInput
            label="Not-found page"
            none="None"
            value={draft.notFoundPage}
            onChange={(notFoundPage) => change({ notFoundPage })}
            description={
              site === ALL_SITES
                ? "Shown where an address has no page. Without one, the template not-found is."
                : "Shown where an address has no page. A site without its own inherits one."
            }
          />
        )}
      </Stack>
    </DraftForm>
  );
}
