import { api, ok } from "../../api/client";

export type Translations = Record<string, string>;

const ROUTE = "/api/v1/dictionary/{key}";
const named = (key: string) => ({ params: { path: { key } } });

/** Undefined where there is no such item. */
async function translationsOf(key: string): Promise<Translations | undefined> {
  const call = api.GET(ROUTE, named(key));
  return (await call).response.status === 404 ? undefined : (await ok(call)).translations;
}

/** An empty text is left out, so that the fallback language shows. */
function put(key: string, texts: Translations) {
  return ok(
    api.PUT(ROUTE, {
      ...named(key),
      body: { translations: Object.fromEntries(Object.entries(texts).filter(([, text]) => text)) },
    }),
  );
}

/** Reads the item first, so as not to undo what someone else has written in another language. */
export const translate = async (key: string, changes: Translations) =>
  put(key, { ...(await translationsOf(key)), ...changes });

export async function addItem(key: string, translations: Translations) {
  if (await translationsOf(key)) throw new Error("The dictionary has this key.");
  await put(key, translations);
}

export const removeItem = (key: string) => ok(api.DELETE(ROUTE, named(key)));
