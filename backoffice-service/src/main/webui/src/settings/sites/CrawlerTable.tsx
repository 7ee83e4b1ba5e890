import { Badge, NativeSelect, TagsInput, Title } from "@mantine/core";
import type { Api } from "../../api/client";
import { FilteredListing } from "../forms/FilteredListing";
import { same } from "../forms/identifiers";
import { type PolicyProps, PURPOSES } from "./policy";

const RULES = [
  { value: "", label: "By its purpose" },
  { value: "block", label: "Always block" },
  { value: "allow", label: "Always allow" },
];

/** Each crawler with its own rule, and what the draft policy would do with it. */
export function CrawlerTable({ known, policy, onChange }: PolicyProps & { known: Api["KnownCrawler"][] }) {
  const crawlers = known.flatMap(({ token, purpose }) => (purpose ? { token, purpose } : []));
  const isKnown = (token: string) => crawlers.some((crawler) => same(crawler.token, token));
  const ruleFor = (token: string) =>
    (["allow", "block"] as const).find((rule) => policy[rule].some((other) => same(other, token))) ?? "";
  const isBlocked = ({ token, purpose }: Api["Crawler"]) =>
    ruleFor(token) ? ruleFor(token) === "block" : policy.purposes.includes(purpose);

  function setRule(token: string, rule: string) {
    const tokens = (list: "allow" | "block") => [
      ...policy[list].filter((other) => !same(other, token)),
      ...(rule === list ? [token] : []),
    ];
    onChange({ allow: tokens("allow"), block: tokens("block") });
  }

  return (
    <>
      <Title order={2}>
        {crawlers.filter(isBlocked).length} of {crawlers.length} known crawlers blocked
      </Title>
      <TagsInput
        className="sheet"
        label="Also block"
        description="Crawlers that are not listed below, by the word in their user agent. Press Enter after each."
        value={policy.block.filter((token) => !isKnown(token))}
        onChange={(tokens) =>
          onChange({
            block: [
              ...policy.block.filter((token) => isKnown(token) && !tokens.some((other) => same(other, token))),
              ...tokens,
            ],
          })
        }
      />
      <FilteredListing
        rows={crawlers}
        empty="No crawlers are known."
        words={({ token, purpose }) => `${token} ${PURPOSES[purpose]}`}
        columns={{
          Crawler: ({ token }) => token,
          Purpose: ({ purpose }) => PURPOSES[purpose],
          Rule: ({ token }) => (
            <NativeSelect
              size="xs"
              maw={180}
              aria-label={`Rule for ${token}`}
              data={RULES}
              value={ruleFor(token)}
              onChange={(event) => setRule(token, event.target.value)}
            />
          ),
          Outcome: (crawler) =>
            isBlocked(crawler) ? <Badge color="red">Blocked</Badge> : <Badge color="green">Allowed</Badge>,
        }}
      />
    </>
  );
}
