import {
  ArrowDownUp,
  BookA,
  Bot,
  FileCode,
  Globe,
  Image,
  Languages,
  LayoutTemplate,
  SlidersHorizontal,
  Webhook,
} from "lucide-react";
import { Navigate, type RouteObject } from "react-router";
import { Section, SectionLink } from "../shell/Section";

function Settings() {
  return (
    <Section name="Settings">
      <SectionLink to="/settings/document-types" label="Document types" icon={LayoutTemplate} />
      <SectionLink to="/settings/media-types" label="Media types" icon={Image} />
      <SectionLink to="/settings/data-types" label="Data types" icon={SlidersHorizontal} />
      <SectionLink to="/settings/languages" label="Languages" icon={Languages} />
      <SectionLink to="/settings/domains" label="Domains" icon={Globe} />
      <SectionLink to="/settings/dictionary" label="Dictionary" icon={BookA} />
      <SectionLink to="/settings/files" label="Templates" icon={FileCode} />
      <SectionLink to="/settings/crawlers" label="Crawlers" icon={Bot} />
      <SectionLink to="/settings/webhooks" label="Webhooks" icon={Webhook} />
      <SectionLink to="/settings/transfer" label="Import and export" icon={ArrowDownUp} />
    </Section>
  );
}

function typeRoutes(path: string, media: boolean): RouteObject {
  return {
    path,
    children: [
      {
        index: true,
        lazy: () =>
          import("./types/TypeList").then(({ TypeList }) => ({ element: <TypeList key={path} media={media} /> })),
      },
      {
        path: ":id",
        lazy: () => import("./types/TypeScreen").then(({ TypeScreen }) => ({ element: <TypeScreen media={media} /> })),
      },
    ],
  };
}

export const settingsRoutes: RouteObject = {
  path: "settings",
  Component: Settings,
  children: [
    { index: true, element: <Navigate to="document-types" replace /> },
    typeRoutes("document-types", false),
    typeRoutes("media-types", true),
    { path: "data-types", lazy: async () => ({ Component: (await import("./dataTypes/DataTypeList")).DataTypeList }) },
    {
      path: "data-types/:id",
      lazy: async () => ({ Component: (await import("./dataTypes/DataTypeScreen")).DataTypeScreen }),
    },
    { path: "languages", lazy: async () => ({ Component: (await import("./languages/LanguageList")).LanguageList }) },
    { path: "dictionary", lazy: async () => ({ Component: (await import("./languages/Dictionary")).Dictionary }) },
    { path: "domains", lazy: async () => ({ Component: (await import("./sites/DomainsScreen")).DomainsScreen }) },
    { path: "crawlers", lazy: async () => ({ Component: (await import("./sites/CrawlersScreen")).CrawlersScreen }) },
    { path: "files", lazy: async () => ({ Component: (await import("./files/FileList")).FileList }) },
    { path: "files/:kind/*", lazy: async () => ({ Component: (await import("./files/FileScreen")).FileScreen }) },
    { path: "webhooks", lazy: async () => ({ Component: (await import("./webhooks/WebhookList")).WebhookList }) },
    {
      path: "webhooks/:id",
      lazy: async () => ({ Component: (await import("./webhooks/WebhookScreen")).WebhookScreen }),
    },
    { path: "transfer", lazy: async () => ({ Component: (await import("./transfer/TransferScreen")).TransferScreen }) },
  ],
};
