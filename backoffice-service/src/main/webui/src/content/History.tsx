import { Badge, Button, Group, Stack, Text, Title, UnstyledButton } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Api, ok } from "../api/client";
import type { Property } from "../api/useSchema";
import { Loaded } from "../ui/Loaded";
import { Paged } from "../ui/Paged";
import { when } from "../ui/time";
import { useAction } from "../ui/useAction";
import { Changes } from "./Changes";
import type { Draft } from "./Draft";

interface Props {
  draft: Draft;
  properties: Property[];
}

function Comparison({ draft, properties, version }: Props & { version: Api["Version"] }) {
  const { id, revision, culture, state } = draft.document;
  const diff = useQuery({
    queryKey: ["diff", id, version.id, revision],
    queryFn: () =>
      ok(api.GET("/api/v1/documents/{id}/versions/{version}/diff", { params: { path: { id, version: version.id } } })),
  });
  const rollback = useAction(
    () =>
      draft.act(() =>
        ok(
          api.POST("/api/v1/documents/{id}/rollback", {
            params: draft.params,
            body: { versionId: version.id, culture },
          }),
        ),
      ),
    "That version is now the draft. Publish it to put it live.",
  );
  const nameOf = (field: string) =>
    properties.find((property) => `values.${property.alias}` === field)?.name ??
    field.replace(/^./, (first) => first.toUpperCase());
  return (
    <Stack gap="sm" p="md">
      <Loaded query={diff}>
        {(differences) =>
          differences.length === 0 ? (
            <Text size="sm" c="dimmed">
              The draft is the same as this version.
            </Text>
          ) : (
            <>
              <Text size="sm" c="dimmed">
                What has changed from this version to the draft:
              </Text>
              {differences.map((difference, index) => (
                <div key={index}>
                  <Text size="sm" fw={600}>
                    {nameOf(difference.field)}{" "}
                    {difference.culture && (
                      <Badge component="span" color="gray">
                        {difference.culture}
                      </Badge>
                    )}
                  </Text>
                  <Changes before={difference.before} after={difference.after} />
                </div>
              ))}
              {state !== "trashed" && (
                <Button w="fit-content" loading={rollback.isPending} onClick={() => rollback.mutate()}>
                  Roll back to this version
                </Button>
              )}
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}

export function History({ draft, properties }: Props) {
  const [open, setOpen] = useState<string>();
  const { id, revision } = draft.document;
  return (
    <Stack className="sheet" gap="xs">
      <Title order={2}>Versions</Title>
      <Paged
        queryKey={["versions", id, revision]}
        size={20}
        empty="There are no versions."
        load={(query) => ok(api.GET("/api/v1/documents/{id}/versions", { params: { path: { id }, query } }))}
      >
        {(versions) =>
          versions.map((version) => (
            <div key={version.id} className="block">
              <UnstyledButton
                w="100%"
                p="xs"
                aria-expanded={open === version.id}
                onClick={() => setOpen(open === version.id ? undefined : version.id)}
              >
                <Group component="span" gap="xs">
                  <Text span size="sm" fw={600}>
                    {when(version.createdAt)}
                  </Text>
                  <Text span size="sm" c="dimmed" mr="auto">
                    by {version.createdBy}
                  </Text>
                  {version.draft && (
                    <Badge component="span" color="blue">
                      Draft
                    </Badge>
                  )}
                  {version.published && (
                    <Badge component="span" color="green">
                      Live
                    </Badge>
                  )}
                </Group>
              </UnstyledButton>
              {open === version.id && <Comparison draft={draft} properties={properties} version={version} />}
            </div>
          ))
        }
      </Paged>
    </Stack>
  );
}
