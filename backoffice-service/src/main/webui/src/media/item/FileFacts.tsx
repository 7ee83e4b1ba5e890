import { Anchor, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { useMe } from "../../session/me";
import { fileSize } from "../../ui/fileSize";
import { when } from "../../ui/time";
import { type MediaItem, publicUrl } from "../files";

export function FileFacts({ item, typeName }: { item: MediaItem; typeName: string }) {
  const { file } = item;
  const href = publicUrl(item, useMe().siteUrl);
  const facts: Record<string, ReactNode> = {
    Type: typeName,
    Address: href ? (
      <Anchor href={href} target="_blank" rel="noreferrer" inherit>
        {file?.url}
      </Anchor>
    ) : (
      file?.url
    ),
    Format: file?.contentType,
    Size: file && !file.missing && fileSize(file.bytes),
    Pixels: file?.width && `${file.width} × ${file.height}`,
    Added: when(item.createDate),
    Changed: when(item.updateDate),
  };
  return (
    <Table highlightOnHover={false} horizontalSpacing={0} verticalSpacing={6} layout="fixed">
      <Table.Tbody>
        {Object.entries(facts)
          .filter(([, fact]) => fact)
          .map(([name, fact]) => (
            <Table.Tr key={name}>
              <Table.Th scope="row" w={84} fw={500} c="dimmed">
                {name}
              </Table.Th>
              <Table.Td style={{ overflowWrap: "anywhere" }}>{fact}</Table.Td>
            </Table.Tr>
          ))}
      </Table.Tbody>
    </Table>
  );
}
