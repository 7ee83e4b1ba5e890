import { api, at, ok } from "../api/client";
import { DocumentPicker } from "../content/DocumentPicker";
import { useAction } from "../ui/useAction";
import { PageLink } from "./PageLink";
import { RecycleBin } from "./RecycleBin";

const RESTORED = "Restored. Publish the page to put it back on the site.";

const restore = (id: string, parentId?: string) =>
  ok(api.POST("/api/v1/documents/{id}/restore", { ...at(id), body: { parentId } }));

export function TrashScreen() {
  const restoreBeneath = useAction(
    ({ id, parentId }: { id: string; parentId: string }) => restore(id, parentId),
    RESTORED,
  );
  return (
    <RecycleBin
      of="documents"
      about="Pages here are not on the site. A restored page comes back unpublished."
      restored={RESTORED}
      load={(query) => ok(api.GET("/api/v1/trash", { params: { query } }))}
      restore={restore}
      remove={(id) => ok(api.DELETE("/api/v1/documents/{id}", at(id)))}
      empty={() => ok(api.DELETE("/api/v1/trash"))}
      label={(page) => <PageLink id={page.id} name={page.name} />}
      chooser={(page, close) => (
        <DocumentPicker
          onPick={(parent) => restoreBeneath.mutate({ id: page.id, parentId: parent.id })}
          onClose={close}
        />
      )}
    />
  );
}
