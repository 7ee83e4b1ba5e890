import { Alert, Button } from "@mantine/core";
import { useRouteError } from "react-router";
import { messageOf } from "../api/client";
import { Screen } from "../ui/Screen";

/** Also what a tab shows when an upgrade has replaced the scripts that it was about to load. */
export function Crash() {
  return (
    <main className="work">
      <Screen title="This screen cannot be shown" actions={<Button onClick={() => location.reload()}>Reload</Button>}>
        <Alert color="red">{messageOf(useRouteError())}</Alert>
      </Screen>
    </main>
  );
}
