import { useQuery } from "@tanstack/react-query";
import { api, type Api, ok } from "../../api/client";

export type Kind = Api["Kind"];

export const KINDS: Record<Kind, { title: string; noun: string; extension: string; hint: string }> = {
  templates: {
    title: "Templates",
    noun: "template",
    extension: ".html",
    hint: "article.html shows pages of the type article.",
  },
  partials: {
    title: "Partials",
    noun: "partial",
    extension: ".html",
    hint: "blocks/quote.html shows blocks of the type quote.",
  },
  stylesheets: {
    title: "Stylesheets",
    noun: "stylesheet",
    extension: ".css",
    hint: "site.css is served at /css/site.css.",
  },
  scripts: { title: "Scripts", noun: "script", extension: ".js", hint: "site.js is served at /scripts/site.js." },
  static: {
    title: "Static files",
    noun: "static file",
    extension: ".txt",
    hint: "humans.txt is served at /humans.txt.",
  },
};

export const kindOf = (name: string | null | undefined) =>
  (Object.keys(KINDS) as Kind[]).find((kind) => kind === name) ?? "templates";

const encoded = (path: string) => path.split("/").map(encodeURIComponent).join("/");

export const screenOf = (kind: Kind, path: string) => `/settings/files/${kind}/${encoded(path)}`;

/** The client's own serializer would encode the slashes between folders. */
export const fileAt = (kind: Kind, path: string) => ({
  params: { path: { kind, path } },
  pathSerializer: (route: string) => route.replace("{kind}/{path}", `${kind}/${encoded(path)}`),
});

export function useFiles(kind: Kind) {
  return useQuery({
    queryKey: ["settings", "files", kind],
    queryFn: () => ok(api.GET("/api/v1/files/{kind}", { params: { path: { kind } } })),
  });
}
