import type { Api } from "../../api/client";

export interface PolicyProps {
  policy: Api["CrawlerPolicy"];
  onChange: (changes: Partial<Api["CrawlerPolicy"]>) => void;
}

export const PURPOSES: Record<Api["Purpose"], string> = {
  training: "Training",
  search: "AI search",
  user: "Fetching for a user",
};
