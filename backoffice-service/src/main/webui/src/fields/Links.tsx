import { Text, UnstyledButton } from "@mantine/core";
import { useState } from "react";
import { AddButton } from "./AddButton";
import type { ControlProps } from "./form";
import { Destination, type Link, LinkDialog, NO_LINK } from "./LinkDialog";
import { Row } from "./Row";
import { entries, idOf, member, number, setting, text, udi } from "./stored";

function read(stored: unknown): Link {
  const part = (name: string) => text(member(stored, name));
  const id = idOf(part("udi") || part("unique"));
  const entity = part("udi").includes("//media/") || part("type") === "media" ? "media" : "document";
  return {
    item: id ? { entity, id } : undefined,
    url: id ? "" : part("url"),
    suffix: part("queryString"),
    name: part("name"),
    newTab: part("target") === "_blank",
  };
}

const written = ({ item, url, suffix, name, newTab }: Link) => ({
  name,
  target: newTab ? "_blank" : null,
  queryString: suffix || null,
  ...(item ? { udi: udi(item.entity, item.id) } : { url }),
});

export function Links({ label, type, value, onChange }: ControlProps) {
  const [editing, setEditing] = useState<number>();
  const stored = entries(value);
  const links = stored.map(read);
  return (
    <>
      {links.map((link, index) => (
        <Row key={index} list={stored} index={index} name={link.name || `link ${index + 1}`} onChange={onChange}>
          <UnstyledButton flex={1} miw={0} onClick={() => setEditing(index)}>
            <Text span display="block" size="sm" fw={500}>
              {link.name}
            </Text>
            <Text span display="block" size="xs" c="dimmed" truncate>
              <Destination link={link} />
              {link.suffix}
            </Text>
          </UnstyledButton>
        </Row>
      ))}
      {links.length < (number(setting(type, "maxNumber")) || Infinity) && (
        <AddButton to={label} onClick={() => setEditing(links.length)}>
          Add a link
        </AddButton>
      )}
      {editing !== undefined && (
        <LinkDialog
          link={links[editing] ?? NO_LINK}
          onSave={(link) => onChange(stored.toSpliced(editing, 1, written(link)))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
