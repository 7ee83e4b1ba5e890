import { Anchor, Table, VisuallyHidden } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, ok } from "../../api/client";
import { fileSize } from "../../ui/fileSize";
import { Loaded } from "../../ui/Loaded";
import { when } from "../../ui/time";
import { confirm, useAction } from "../../ui/useAction";
import { RowButtons } from "../forms/RowButtons";

/** The exports that are kept on the server. */
export function Archives() {
  const query = useQuery({ queryKey: ["settings", "archives"], queryFn: () => ok(api.GET("/api/v1/archives")) });
  const remove = useAction(
    (name: string) => ok(api.DELETE("/api/v1/archives/{name}", { params: { path: { name } } })),
    "Deleted.",
  );
  return (
    <Loaded query={query}>
      {(archives) =>
        archives.length > 0 && (
          <Table
            data={{
              head: ["Kept archive", "Size", "Made", <VisuallyHidden>Actions</VisuallyHidden>],
              body: archives.map(({ name, bytes, createDate }) => [
                <Anchor size="sm" download href={`/api/v1/archives/${encodeURIComponent(name)}`}>
                  {name}
                </Anchor>,
                fileSize(bytes),
                when(createDate),
                <RowButtons
                  name={name}
                  onRemove={() =>
                    confirm(`Delete ${name}?`, "This cannot be undone.", "Delete", () => remove.mutate(name))
                  }
                />,
              ]),
            }}
          />
        )
      }
    </Loaded>
  );
}
