import { Outlet, type RouteObject } from "react-router";
import { LibraryScreen } from "./LibraryScreen";
import { MediaBinScreen } from "./MediaBinScreen";
import { MediaScreen } from "./MediaScreen";

export const mediaRoutes: RouteObject = {
  path: "media",
  element: (
    <main className="work">
      <Outlet />
    </main>
  ),
  children: [
    { index: true, element: <LibraryScreen /> },
    { path: "trash", element: <MediaBinScreen /> },
    { path: ":id", element: <MediaScreen /> },
    { path: ":id/details", element: <MediaScreen details /> },
  ],
};
