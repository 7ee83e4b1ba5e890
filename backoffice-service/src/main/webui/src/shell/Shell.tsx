import { Button, Menu, Text } from "@mantine/core";
import { ModalsProvider } from "@mantine/modals";
import { ChevronDown, ExternalLink, KeyRound, LogOut } from "lucide-react";
import { useState } from "react";
import { NavLink, Outlet } from "react-router";
import { api, ok } from "../api/client";
import { PasswordDialog } from "../session/PasswordDialog";
import { useMe } from "../session/me";
import { useAction } from "../ui/useAction";
import mark from "./mark.svg";

export function Shell() {
  const me = useMe();
  const [changing, setChanging] = useState(false);
  const signOut = useAction(async () => {
    await ok(api.DELETE("/api/v1/session"));
    location.assign("/");
  });
  const sections = [
    "Content",
    "Media",
    ...(me.administers ? ["Settings"] : []),
    "Cluster",
    ...(me.administers ? ["Users"] : []),
  ];
  return (
    <ModalsProvider>
      <div className="shell">
        <header className="topbar">
          <img src={mark} alt="" width={24} height={24} />
          <Text fw={700} ml={6}>
            Antumbra
          </Text>
          <nav aria-label="Sections">
            {sections.map((name) => (
              <NavLink key={name} to={`/${name.toLowerCase()}`}>
                {name}
              </NavLink>
            ))}
          </nav>
          {me.siteUrl && (
            <Button
              component="a"
              href={me.siteUrl}
              target="_blank"
              variant="transparent"
              c="white"
              flex="none"
              rightSection={<ExternalLink size={14} />}
            >
              View site
            </Button>
          )}
          <Menu position="bottom-end">
            <Menu.Target>
              <Button variant="transparent" c="white" flex="none" rightSection={<ChevronDown size={14} />}>
                {me.name}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item leftSection={<KeyRound size={16} />} onClick={() => setChanging(true)}>
                Change password
              </Menu.Item>
              <Menu.Item leftSection={<LogOut size={16} />} onClick={() => signOut.mutate()}>
                Sign out
              </Menu.Item>
            </Menu.Dropdown>
          </Menu>
        </header>
        <Outlet />
      </div>
      {changing && <PasswordDialog onClose={() => setChanging(false)} />}
    </ModalsProvider>
  );
}
