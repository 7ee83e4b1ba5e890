import "./content.css";
import { Milestone, Package, Trash2 } from "lucide-react";
import type { RouteObject } from "react-router";
import { RedirectsScreen } from "../editorial/RedirectsScreen";
import { ReleasesScreen } from "../editorial/ReleasesScreen";
import { TrashScreen } from "../editorial/TrashScreen";
import { Section, SectionLink } from "../shell/Section";
import { ContentTree } from "./ContentTree";
import { DocumentScreen } from "./DocumentScreen";
import { Welcome } from "./Welcome";

export const contentRoutes: RouteObject = {
  path: "content",
  element: (
    <Section name="Content">
      <ContentTree />
      <SectionLink to="/content/releases" label="Releases" icon={Package} />
      <SectionLink to="/content/redirects" label="Redirects" icon={Milestone} />
      <SectionLink to="/content/trash" label="Recycle bin" icon={Trash2} />
    </Section>
  ),
  children: [
    { index: true, Component: Welcome },
    { path: "releases", Component: ReleasesScreen },
    { path: "redirects", Component: RedirectsScreen },
    { path: "trash", Component: TrashScreen },
    { path: ":id", Component: DocumentScreen },
  ],
};
