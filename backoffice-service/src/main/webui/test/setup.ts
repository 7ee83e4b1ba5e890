// The API client listens for input as soon as it is imported, and Node has no window.
globalThis.addEventListener ??= () => undefined;
