import { Anchor } from "@mantine/core";
import { Link } from "react-router";
import { DocumentName } from "../content/DocumentInput";

/** A link to a page's editor. The name is looked up if it is not given. */
export function PageLink({ id, name }: { id: string; name?: string }) {
  return (
    <Anchor component={Link} to={`/content/${id}`} inherit>
      {name || <DocumentName id={id} />}
    </Anchor>
  );
}
