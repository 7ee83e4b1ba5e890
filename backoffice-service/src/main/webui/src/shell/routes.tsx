import { createHashRouter, Navigate } from "react-router";
import { clusterRoutes } from "../cluster/routes";
import { contentRoutes } from "../content/routes";
import { mediaRoutes } from "../media/routes";
import { settingsRoutes } from "../settings/routes";
import { userRoutes } from "../users/routes";
import { Crash } from "./Crash";
import { Shell } from "./Shell";

export const router = createHashRouter([
  {
    Component: Shell,
    HydrateFallback: () => null,
    children: [
      {
        ErrorBoundary: Crash,
        children: [
          contentRoutes,
          mediaRoutes,
          settingsRoutes,
          clusterRoutes,
          userRoutes,
          { path: "*", element: <Navigate to="/content" replace /> },
          { index: true, element: <Navigate to="/content" replace /> },
        ],
      },
    ],
  },
]);
