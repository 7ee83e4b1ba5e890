import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, type Api, at, ok, queries } from "../../api/client";
import { upload } from "../../api/upload";

export interface ImportOptions {
  file: File;
  dryRun: boolean;
  only: string[];
  stopOnWarnings: boolean;
}

/** Uploads a zip, then follows its import to the end. */
export function useImport() {
  const [uploaded, setUploaded] = useState(0);
  const start = useMutation({
    mutationFn: ({ file, dryRun, only, stopOnWarnings }: ImportOptions) => {
      setUploaded(0);
      const query = new URLSearchParams({
        dryRun: String(dryRun),
        only: only.join(","),
        stopOnWarnings: String(stopOnWarnings),
      });
      return upload<Api["ImportStatus"]>("POST", `/api/v1/imports?${query}`, file, setUploaded, "application/zip");
    },
  });
  const id = start.data?.id;
  const followed = useQuery({
    queryKey: ["settings", "import", id],
    enabled: !!id,
    staleTime: Infinity,
    refetchInterval: ({ state }) => (!state.data || state.data.state === "running" ? 500 : false),
    queryFn: async () => {
      const status = await ok(api.GET("/api/v1/imports/{id}", at(id as string)));
      if (status.state === "done" && !status.dryRun)
        void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[1] !== "import" });
      return status;
    },
  });
  const status = followed.data ?? start.data;
  return {
    start: start.mutate,
    forget: start.reset,
    /** From 0 to 1, while the zip is on its way. */
    uploaded: start.isPending ? uploaded : undefined,
    busy: start.isPending || (status?.state === "running" && !followed.error),
    status,
    error: start.error ?? followed.error,
  };
}
