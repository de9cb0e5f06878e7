/**
 * @typedef {object} Stores The revisions lie apart, so that checking them reads no large text.
 * @property {IDBObjectStore} entries
 * @property {IDBObjectStore} revisions
 * @property {(key: string, revision: string, text?: string) => void} set No revision deletes.
 */

const STORES = ["entries", "revisions"];
const LOOSE = ["view", "undo"];
/** @type {IDBDatabase | null} */
let database = null;

/** @type {<Result>(request: IDBRequest<Result>) => Promise<Result>} */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function connect() {
  const request = indexedDB.open("bn2o");
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  const opened = await answer(request);
  opened.onclose = opened.onversionchange = () => {
    opened.close();
    database = null;
  };
  return opened;
}

/**
 * No other tab can come between its reads and its writes.
 * @template Result
 * @param {(stores: Stores) => Promise<Result>} work
 * @returns {Promise<Result>}
 */
export async function transact(work) {
  database ??= await connect();
  const transaction = database.transaction(STORES, "readwrite");
  const [entries, revisions] = STORES.map((name) => transaction.objectStore(name));
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  /** @type {Stores["set"]} */
  function set(key, revision, text) {
    void (revision ? entries.put(text, key) : entries.delete(key));
    void (revision ? revisions.put(revision, key) : revisions.delete(key));
  }
  return (await Promise.all([work({ entries, revisions, set }), ended]))[0];
}

/**
 * The revision and text of every entry, or of those that differ from `seen`, the loose ones apart.
 * @param {Stores} stores
 * @param {Map<string, string>} [seen]
 */
export async function readAll({ entries, revisions }, seen) {
  const [keys, numbered, numbers] = await Promise.all(
    [entries.getAllKeys(), revisions.getAllKeys(), revisions.getAll()].map(answer),
  );
  const stored = new Map(keys.map((key) => [String(key), `${numbers[numbered.indexOf(key)]}`]));
  /** @type {Record<string, [string, string]>} */
  const found = {};
  for (const key of new Set([...stored.keys(), ...(seen?.keys() ?? [])])) {
    const revision = stored.get(key) ?? "";
    if (seen && (LOOSE.includes(key) || revision === (seen.get(key) ?? ""))) continue;
    const text = revision && (await answer(entries.get(key)));
    found[key] = [revision, typeof text === "string" ? text : `${JSON.stringify(text)}`];
  }
  return found;
}

/** @param {unknown} error */
export function failureOf(error) {
  return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
}
