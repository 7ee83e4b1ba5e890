import { Anchor, Table } from "@mantine/core";
import { Link } from "react-router";
import { api, ok } from "../api/client";
import { useSchema } from "../api/useSchema";
import { Paged } from "../ui/Paged";
import { when } from "../ui/time";
import { StateBadge } from "./StateBadge";

export function ChildList({ parentId }: { parentId?: string }) {
  const schema = useSchema().data;
  return (
    <Paged
      queryKey={["tree", "list", parentId]}
      load={(page) => ok(api.GET("/api/v1/documents", { params: { query: { parentId, ...page } } }))}
      empty="There are no pages here yet."
    >
      {(pages) => (
        <Table>
          <Table.Thead>
            <Table.Tr>
              {["Name", "Type", "State", "Changed"].map((name) => (
                <Table.Th key={name}>{name}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {pages.map((page) => (
              <Table.Tr key={page.id}>
                <Table.Td>
                  <Anchor component={Link} to={`/content/${page.id}`} size="sm">
                    {page.name}
                  </Anchor>
                </Table.Td>
                <Table.Td>{schema?.type(page.contentType)?.name}</Table.Td>
                <Table.Td>
                  <StateBadge state={page.state} />
                </Table.Td>
                <Table.Td>{when(page.updateDate)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
    </Paged>
  );
}
