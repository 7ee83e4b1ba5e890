import { CalendarClock, Repeat, Server } from "lucide-react";
import type { RouteObject } from "react-router";
import { useMe } from "../session/me";
import { Section, SectionLink } from "../shell/Section";
import { AdministratorsOnly } from "../users/AdministratorsOnly";
import { JobsScreen } from "./JobsScreen";
import { NodesScreen } from "./NodesScreen";
import { SchedulesScreen } from "./SchedulesScreen";

function ClusterSection() {
  const { administers } = useMe();
  return (
    <Section name="Cluster">
      <SectionLink to="/cluster" end label="Nodes" icon={Server} />
      {administers && <SectionLink to="/cluster/jobs" label="Jobs" icon={Repeat} />}
      <SectionLink to="/cluster/schedules" label="Schedules" icon={CalendarClock} />
    </Section>
  );
}

export const clusterRoutes: RouteObject = {
  path: "cluster",
  Component: ClusterSection,
  children: [
    { index: true, Component: NodesScreen },
    { Component: AdministratorsOnly, children: [{ path: "jobs", Component: JobsScreen }] },
    { path: "schedules", Component: SchedulesScreen },
  ],
};
