import { NavLink as Item } from "@mantine/core";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { NavLink, Outlet } from "react-router";

/** A section's sidebar, beside the screen that its route chooses. */
export function Section({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div className="section">
      <nav className="sidebar" aria-label={name}>
        {children}
      </nav>
      <main className="work">
        <Outlet />
      </main>
    </div>
  );
}

export function SectionLink({
  to,
  label,
  icon: Icon,
  end,
}: {
  to: string;
  label: string;
  icon: LucideIcon;
  end?: boolean;
}) {
  return (
    <Item component={NavLink} to={to} end={end} label={label} py={6} flex="none" leftSection={<Icon size={16} />} />
  );
}
