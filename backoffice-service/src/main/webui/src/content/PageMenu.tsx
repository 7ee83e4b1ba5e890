import { ActionIcon, Checkbox, Menu } from "@mantine/core";
import { Copy, Ellipsis, FolderInput, Lock, Plus, Trash2, Undo2 } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, ok } from "../api/client";
import { useMe } from "../session/me";
import { FormDialog } from "../ui/FormDialog";
import { confirm, useAction } from "../ui/useAction";
import { CreateDialog } from "./CreateDialog";
import { DocumentInput } from "./DocumentInput";
import type { Draft } from "./Draft";

function PlaceDialog({ draft, copy, onClose }: { draft: Draft; copy: boolean; onClose: () => void }) {
  const navigate = useNavigate();
  const [parentId, setParentId] = useState(draft.document.parentId ?? null);
  const [descendants, setDescendants] = useState(true);
  const submit = async () => {
    if (!copy)
      return draft.act(() => ok(api.POST("/api/v1/documents/{id}/move", { params: draft.params, body: { parentId } })));
    const { id } = await draft.act(() =>
      ok(api.POST("/api/v1/documents/{id}/copy", { params: draft.params, body: { parentId, descendants } })),
    );
    return navigate(`/content/${id}`);
  };
  return (
    <FormDialog
      title={copy ? "Copy the page" : "Move the page"}
      submit={copy ? "Copy" : "Move"}
      done={copy ? "This is the copy. It is not published." : "The page is moved."}
      onSubmit={submit}
      onClose={onClose}
    >
      <DocumentInput label="Beneath" none="The top of the tree" value={parentId} onChange={setParentId} />
      {copy && (
        <Checkbox
          label="Also the pages beneath it"
          checked={descendants}
          onChange={(event) => setDescendants(event.target.checked)}
        />
      )}
    </FormDialog>
  );
}

export function PageMenu({ draft }: { draft: Draft }) {
  const me = useMe();
  const navigate = useNavigate();
  const [dialog, setDialog] = useState<"create" | "move" | "copy">();
  const close = () => setDialog(undefined);
  const { document: page } = draft;
  const protect = useAction(() =>
    draft.act(() =>
      ok(api.PUT("/api/v1/documents/{id}/protection", { params: draft.params, body: { protected: !page.protected } })),
    ),
  );
  const restore = useAction(
    () => draft.act(() => ok(api.POST("/api/v1/documents/{id}/restore", { params: draft.params, body: {} }))),
    "The page is back, unpublished.",
  );
  const trash = useAction(async () => {
    await draft.act(() => ok(api.POST("/api/v1/documents/{id}/trash", { params: draft.params })));
    await navigate(`/content/${page.parentId ?? ""}`);
  }, "The page is in the recycle bin.");
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="Page actions">
            <Ellipsis size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {page.state === "trashed" ? (
            <Menu.Item leftSection={<Undo2 size={16} />} disabled={!me.publishes} onClick={() => restore.mutate()}>
              Restore
            </Menu.Item>
          ) : (
            <>
              <Menu.Item leftSection={<Plus size={16} />} onClick={() => setDialog("create")}>
                New page beneath…
              </Menu.Item>
              <Menu.Item leftSection={<Copy size={16} />} onClick={() => setDialog("copy")}>
                Copy…
              </Menu.Item>
              {me.publishes && (
                <>
                  <Menu.Item leftSection={<FolderInput size={16} />} onClick={() => setDialog("move")}>
                    Move…
                  </Menu.Item>
                  <Menu.Item
                    leftSection={<Lock size={16} />}
                    onClick={() =>
                      confirm(
                        page.protected ? "Open it to the public?" : "Keep it from the public?",
                        "This applies at once, also to the pages beneath it.",
                        page.protected ? "Open" : "Protect",
                        () => protect.mutate(),
                      )
                    }
                  >
                    {page.protected ? "Remove protection…" : "Protect…"}
                  </Menu.Item>
                  <Menu.Item
                    leftSection={<Trash2 size={16} />}
                    color="red"
                    onClick={() =>
                      confirm(
                        "Move it to the recycle bin?",
                        "The page and those beneath it go off the site at once. They can be restored.",
                        "Move to the bin",
                        () => trash.mutate(),
                      )
                    }
                  >
                    Move to the recycle bin…
                  </Menu.Item>
                </>
              )}
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      {dialog === "create" && <CreateDialog parent={page} onClose={close} />}
      {(dialog === "move" || dialog === "copy") && (
        <PlaceDialog draft={draft} copy={dialog === "copy"} onClose={close} />
      )}
    </>
  );
}
