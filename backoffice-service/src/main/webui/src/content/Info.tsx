import { Anchor, Stack, Table, Title } from "@mantine/core";
import type { Api } from "../api/client";
import type { Type } from "../api/useSchema";
import { AuditTrail } from "../editorial/AuditTrail";
import { InboundLinks } from "../editorial/InboundLinks";
import { useMe } from "../session/me";
import { when } from "../ui/time";

export function Info({ page, type }: { page: Api["DocumentDetail"]; type: Type }) {
  const { siteUrl } = useMe();
  // By id, which leads to the page on whichever domain it has.
  const live = `${siteUrl}/${page.id}${page.culture ? `?culture=${page.culture}` : ""}`;
  const facts = {
    Address: !page.path ? (
      "It is not live."
    ) : siteUrl ? (
      <Anchor href={live} target="_blank" size="sm">
        {page.path}
      </Anchor>
    ) : (
      page.path
    ),
    Type: type.name,
    Created: when(page.createDate),
    Id: page.id,
  };
  return (
    <Stack>
      <div className="sheet">
        <Table highlightOnHover={false}>
          <Table.Tbody>
            {Object.entries(facts).map(([name, fact]) => (
              <Table.Tr key={name}>
                <Table.Th scope="row" w={120}>
                  {name}
                </Table.Th>
                <Table.Td>{fact}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      <Stack className="sheet" gap="xs">
        <Title order={2}>Pages that link here</Title>
        <InboundLinks of="documents" id={page.id} />
      </Stack>
      <Stack className="sheet" gap="xs">
        <Title order={2}>Who did what</Title>
        <AuditTrail subject={page.id} />
      </Stack>
    </Stack>
  );
}
