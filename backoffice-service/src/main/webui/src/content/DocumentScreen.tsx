import { useQuery } from "@tanstack/react-query";
import { useParams, useSearchParams } from "react-router";
import { type Schema, useSchema } from "../api/useSchema";
import { useMe } from "../session/me";
import { Loaded } from "../ui/Loaded";
import { DocumentEditor } from "./DocumentEditor";
import { Draft } from "./Draft";

function Opened({ id, culture, schema }: { id: string; culture: string; schema: Schema }) {
  const me = useMe();
  // It is opened once. From then on the draft keeps itself fresh.
  const draft = useQuery({
    queryKey: ["draft", id, culture],
    queryFn: () => Draft.open(id, culture, me.id),
    staleTime: "static",
    gcTime: 0,
    structuralSharing: false,
  });
  return <Loaded query={draft}>{(opened) => <DocumentEditor draft={opened} schema={schema} />}</Loaded>;
}

export function DocumentScreen() {
  const { id = "" } = useParams();
  const [parameters] = useSearchParams();
  return (
    <Loaded query={useSchema()}>
      {(schema) => {
        const culture = parameters.get("culture") ?? schema.defaultCulture;
        return <Opened key={id + culture} id={id} culture={culture} schema={schema} />;
      }}
    </Loaded>
  );
}
