import { KeyRound, ScrollText, Users } from "lucide-react";
import type { RouteObject } from "react-router";
import { Section, SectionLink } from "../shell/Section";
import { AdministratorsOnly } from "./AdministratorsOnly";
import { AuditScreen } from "./AuditScreen";
import { TokensScreen } from "./TokensScreen";
import { UsersScreen } from "./UsersScreen";

export const userRoutes: RouteObject = {
  path: "users",
  element: (
    <Section name="Users">
      <SectionLink to="/users" end label="Users" icon={Users} />
      <SectionLink to="/users/tokens" label="API tokens" icon={KeyRound} />
      <SectionLink to="/users/audit" label="Audit trail" icon={ScrollText} />
    </Section>
  ),
  children: [
    {
      Component: AdministratorsOnly,
      children: [
        { index: true, Component: UsersScreen },
        { path: "tokens", Component: TokensScreen },
      ],
    },
    { path: "audit", Component: AuditScreen },
  ],
};
