import { useQuery } from "@tanstack/react-query";
import { api, at, ok } from "../api/client";

export const readMedia = (id: string) => ok(api.GET("/api/v1/media/{id}", at(id)));

export function useMedia(id: string | null | undefined) {
  return useQuery({ queryKey: ["media", id], enabled: !!id, queryFn: () => readMedia(id as string) });
}
