import { Anchor } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { Link, useParams } from "react-router";
import { api, ok } from "../../api/client";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { DeleteButton } from "../forms/DeleteButton";
import { DraftForm } from "../forms/DraftForm";
import { useDraft } from "../forms/useDraft";
import { CodeEditor } from "./CodeEditor";
import { fileAt, type Kind, kindOf, KINDS } from "./siteFiles";

const FILE = "/api/v1/files/{kind}/{path}";

export function FileScreen() {
  const parameters = useParams();
  const kind = kindOf(parameters.kind);
  const path = parameters["*"] ?? "";
  const query = useQuery({
    queryKey: ["settings", "file", kind, path],
    // The editor takes its text once, so that must not be an old copy.
    gcTime: 0,
    refetchOnWindowFocus: false,
    queryFn: async () => {
      const call = api.GET(FILE, fileAt(kind, path));
      return (await call).response.status === 404 ? null : ok(call);
    },
  });
  const list = `/settings/files?kind=${kind}`;
  return (
    <Screen
      title={path}
      about={
        <Anchor component={Link} size="sm" to={list}>
          All {KINDS[kind].title.toLowerCase()}
        </Anchor>
      }
      actions={
        query.data && (
          <DeleteButton
            name={path}
            consequence="It leaves the site at once. This cannot be undone."
            list={list}
            remove={() => ok(api.DELETE(FILE, fileAt(kind, path)))}
          />
        )
      }
    >
      <Loaded query={query}>
        {(file) => <FileForm key={`${kind}/${path}`} kind={kind} path={path} text={file?.text ?? ""} />}
      </Loaded>
    </Screen>
  );
}

function FileForm({ kind, path, text }: { kind: Kind; path: string; text: string }) {
  const work = useDraft({ text }, (body) => ok(api.PUT(FILE, { ...fileAt(kind, path), body })));
  const fault = useMemo(() => {
    const line = Number(/\bline (\d+)/.exec(work.error?.message ?? "")?.[1]);
    return line ? { line } : undefined;
  }, [work.error]);
  return (
    <DraftForm work={work}>
      <CodeEditor path={path} initial={text} fault={fault} onChange={(typed) => work.change({ text: typed })} />
    </DraftForm>
  );
}
