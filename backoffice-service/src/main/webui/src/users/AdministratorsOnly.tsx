import { Outlet } from "react-router";
import { useMe } from "../session/me";
import { Screen } from "../ui/Screen";

/** A route around screens whose requests the server would refuse to anyone else. */
export function AdministratorsOnly() {
  return useMe().administers ? (
    <Outlet />
  ) : (
    <Screen title="For administrators" about="Only an administrator of the whole site can use this screen." />
  );
}
