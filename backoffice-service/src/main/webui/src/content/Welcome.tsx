import { Alert, Anchor } from "@mantine/core";
import { Link } from "react-router";
import { useSchema } from "../api/useSchema";
import { useMe } from "../session/me";
import { Screen } from "../ui/Screen";
import { ChildList } from "./ChildList";

export function Welcome() {
  const me = useMe();
  const bare = useSchema().data?.types.every((type) => type.element);
  return (
    <Screen
      title="Content"
      about="Choose a page in the tree. Changes are saved as you type, and go live when you publish."
    >
      {bare && me.administers && (
        <Alert title="This site is empty">
          <Anchor component={Link} to="/settings/document-types" inherit underline="always">
            Design a document type
          </Anchor>{" "}
          to write pages with, or{" "}
          <Anchor component={Link} to="/settings/transfer" inherit underline="always">
            import an Umbraco site
          </Anchor>
          .
        </Alert>
      )}
      <div className="sheet">
        <ChildList />
      </div>
    </Screen>
  );
}
