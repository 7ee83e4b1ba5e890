import { Anchor, Button } from "@mantine/core";
import { Link, useNavigate } from "react-router";
import { useSchema } from "../../api/useSchema";
import { Loaded } from "../../ui/Loaded";
import { Screen } from "../../ui/Screen";
import { FilteredListing } from "../forms/FilteredListing";
import { typesUsing } from "./dataTypes";
import { dataTypeName, editorName } from "./editors";

export function DataTypeList() {
  const navigate = useNavigate();
  return (
    <Screen
      title="Data types"
      about="An editor with its settings, which properties share."
      actions={<Button onClick={() => navigate("new")}>New data type</Button>}
    >
      <Loaded query={useSchema()}>
        {(schema) => (
          <FilteredListing
            rows={schema.dataTypes}
            empty="There are no data types yet."
            words={(type) => `${dataTypeName(type)} ${editorName(type.editor)} ${type.folder ?? ""}`}
            columns={{
              "Data type": (type) => (
                <Anchor component={Link} size="sm" fw={550} to={type.id}>
                  {dataTypeName(type)}
                </Anchor>
              ),
              Editor: (type) => editorName(type.editor),
              Folder: (type) => type.folder,
              "Types using it": (type) => typesUsing(schema, type.id).length,
            }}
          />
        )}
      </Loaded>
    </Screen>
  );
}
