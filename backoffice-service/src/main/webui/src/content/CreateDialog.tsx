import { Alert, Select, TextInput } from "@mantine/core";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, ok } from "../api/client";
import { useSchema } from "../api/useSchema";
import { FormDialog } from "../ui/FormDialog";

export function CreateDialog({
  parent,
  onClose,
}: {
  parent?: { id: string; name?: string | null; contentType: string };
  onClose: () => void;
}) {
  const schema = useSchema().data;
  const navigate = useNavigate();
  const [name, setName] = useState("");
  const [chosen, setChosen] = useState<string | null>(null);
  const children = parent && schema?.type(parent.contentType)?.allowedChildren;
  const types = (schema?.types ?? []).filter(
    (type) => !type.element && (parent ? (children?.includes(type.alias) ?? true) : type.allowedAtRoot),
  );
  const contentType = chosen ?? types[0]?.alias;
  const create = async () => {
    const { id } = await ok(
      api.POST("/api/v1/documents", { body: { contentType: contentType as string, name, parentId: parent?.id } }),
    );
    await navigate(`/content/${id}`);
  };
  return (
    <FormDialog
      title={parent ? `New page beneath ${parent.name}` : "New top page"}
      submit="Create"
      disabled={!contentType}
      onSubmit={create}
      onClose={onClose}
    >
      {schema && !contentType && (
        <Alert color="orange">No document type is allowed here. An administrator can change that in Settings.</Alert>
      )}
      <TextInput label="Name" required data-autofocus value={name} onChange={(event) => setName(event.target.value)} />
      <Select
        label="Type"
        allowDeselect={false}
        description={contentType && schema?.type(contentType)?.description}
        data={types.map((type) => ({ value: type.alias, label: type.name ?? type.alias }))}
        value={contentType ?? null}
        onChange={setChosen}
      />
    </FormDialog>
  );
}
