import { useQuery } from "@tanstack/react-query";
import { api, at, ok } from "../api/client";

/** A document in the default language, for showing its name and state. */
export function useDocument(id: string | null | undefined) {
  return useQuery({
    queryKey: ["document", id],
    enabled: !!id,
    queryFn: async () => {
      const document = await ok(api.GET("/api/v1/documents/{id}", at(id as string)));
      return { ...document, name: document.name ?? document.draftVariants[0]?.name ?? "" };
    },
  });
}
