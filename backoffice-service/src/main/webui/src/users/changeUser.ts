import { api, type Api, at, ok } from "../api/client";

/** The server replaces a user whole, so what does not change is sent as it is. */
export function changeUser(
  { id, login, name, group, branch, disabled }: Api["User"],
  changes: Partial<Api["UserBody"]>,
) {
  return ok(api.PUT("/api/v1/users/{id}", { ...at(id), body: { login, name, group, branch, disabled, ...changes } }));
}
