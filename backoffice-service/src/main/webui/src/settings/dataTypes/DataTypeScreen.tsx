import { Alert, Anchor, Group, Stack, Title } from "@mantine/core";
import { useState } from "react";
import { Link, useNavigate, useParams } from "react-router";
import { api, at, ok } from "../../api/client";
import { type Schema, useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { DeleteButton } from "../forms/DeleteButton";
import { DraftForm } from "../forms/DraftForm";
import { newId } from "../../fields/stored";
import { useDraft } from "../forms/useDraft";
import { nameOf, typesPath } from "../types/typeOptions";
import { DataTypeFields } from "./DataTypeFields";
import { type DataTypeDraft, storeDataType, typesUsing } from "./dataTypes";
import { dataTypeName } from "./editors";

const LIST = "/settings/data-types";

export function DataTypeScreen() {
  const { id } = useParams();
  return (
    <Loaded query={useSchema()}>
      {(schema) => {
        const saved = id === "new" ? { name: "", editor: "" } : schema.dataTypes.find((type) => type.id === id);
        return saved ? (
          <DataTypeDesigner key={id} schema={schema} saved={saved} />
        ) : (
          <Alert color="red" m="lg">
            There is no such data type.
          </Alert>
        );
      }}
    </Loaded>
  );
}

function DataTypeDesigner({ schema, saved }: { schema: Schema; saved: DataTypeDraft }) {
  const navigate = useNavigate();
  const [id] = useState(() => saved.id ?? newId());
  const work = useDraft(
    saved,
    (draft) => storeDataType(draft, id),
    () => !saved.id && navigate(`${LIST}/${id}`, { replace: true }),
  );
  const users = typesUsing(schema, id);
  return (
    <Screen
      title={saved.id ? dataTypeName(saved) : "New data type"}
      about={saved.id && "Data type"}
      actions={
        saved.id &&
        users.length === 0 && (
          <DeleteButton
            name={dataTypeName(saved)}
            consequence="This cannot be undone."
            list={LIST}
            remove={() => ok(api.DELETE("/api/v1/data-types/{id}", at(id)))}
          />
        )
      }
    >
      <DraftForm work={work}>
        <Stack className="sheet">
          <DataTypeFields schema={schema} saved={saved} draft={work.draft} onChange={work.change} />
        </Stack>
        {users.length > 0 && (
          <div className="sheet">
            <Title order={2} mb="xs">
              Used by
            </Title>
            <Group>
              {users.map((type) => (
                <Anchor
                  key={type.id}
                  component={Link}
                  size="sm"
                  to={`${typesPath(schema.mediaTypes.includes(type))}/${type.id}`}
                >
                  {nameOf(type)}
                </Anchor>
              ))}
            </Group>
          </div>
        )}
      </DraftForm>
    </Screen>
  );
}
