import { csrf } from "../session/me";
import { api, ok, Refusal, UNREACHABLE } from "./client";

/** Sends a file as a request's body. Only XMLHttpRequest tells how far that has got, from 0 to 1. */
export async function upload<T>(
  method: string,
  url: string,
  file: Blob,
  onProgress?: (done: number) => void,
  type = "application/octet-stream",
): Promise<T> {
  // An expired sign-in is met here, before the bytes are sent.
  await ok(api.GET("/api/v1/languages"));
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.responseType = "json";
    request.setRequestHeader("Antumbra-Csrf", csrf());
    request.setRequestHeader("Content-Type", type);
    request.upload.onprogress = (event) => onProgress?.(event.loaded / Math.max(1, event.total));
    request.onerror = () => reject(new Refusal(0, UNREACHABLE));
    request.onload = () =>
      request.status < 300 ? resolve(request.response as T) : reject(Refusal.of(request.status, request.response));
    request.send(file);
  });
}
