import { useEffect } from "react";
import { queries } from "../api/client";

/** Keeps a paged list fresh. Not in a hidden tab, where it would keep the sign-in from expiring. */
export function usePolling(key: string, period: number) {
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) void queries.invalidateQueries({ queryKey: [key] }, { cancelRefetch: false });
    }, period);
    return () => clearInterval(timer);
  }, [key, period]);
}
