import { failureOf, readAll, transact } from "./frame_database.js";
import { SKIP } from "./frame_rescue.js";

/** @import {FoundEntries, FrameView, Hello, Wanted} from "./messages.js" */

const SPARE_BYTES = 200_000;

/** @type {(session: string) => string} The session that this tab had before. */
function succeed(session) {
  try {
    const before = sessionStorage.getItem("bn2o-session") ?? "";
    sessionStorage.setItem("bn2o-session", session);
    return before;
  } catch {
    return "";
  }
}

function wasReloaded() {
  const [arrival] = performance.getEntriesByType("navigation");
  return /** @type {PerformanceNavigationTiming | undefined} */ (arrival)?.type === "reload";
}

/**
 * @param {import("./frame.js").FrameChannel} channel
 * @param {{home: () => string}} address
 * @param {AbortSignal} signal
 */
export function storage({ send, pending }, address, signal) {
  /** @type {FrameView} */
  let view;
  /** @type {Map<string, string>} The stored revisions, as Python has been told them. */
  let seen = new Map();
  /** @type {Map<string, string>} */
  let texts = new Map();
  /** @type {Omit<Hello, "type" | "session" | "found"> & {resumed: boolean} | null} */
  let greeting = null;
  /** @type {boolean | null} */
  let marked = null;
  let [failure, storedLoose] = ["", ""];
  let [busy, again, bulky, leaving] = [false, false, false, false];
  const skips = new URLSearchParams(location.search).has(SKIP);
  const tabs = new BroadcastChannel("bn2o");

  const unsaved = () =>
    Object.entries(view.storage.revisions).filter(([key, to]) => to !== (seen.get(key) ?? ""));

  /** @param {boolean} has */
  function mark(has) {
    marked = has;
    document.cookie = `bn2o_has_workspace=1; path=/; samesite=lax; max-age=${has ? 34e6 : 0}`;
  }

  /**
   * Writes all of these or none, and none if another tab has written since we looked.
   * @type {(changes: [string, string][], extra: Wanted["loose"]) => Promise<boolean>}
   */
  async function write(changes, extra) {
    const loose = JSON.stringify(extra);
    const found = await transact(async (stores) => {
      const found = await readAll(stores, seen);
      if (Object.keys(found).length) return found;
      if (leaving || (!changes.length && loose === storedLoose)) return;
      for (const [key, revision] of changes) stores.set(key, revision, texts.get(revision));
      for (const [key, text] of Object.entries(extra)) stores.set(key, text && key, text);
    });
    if (found)
      report({ type: "found", session: view.session, found, seen: Object.fromEntries(seen) });
    else storedLoose = loose;
    if (!found) for (const [key, revision] of changes) seen.set(key, revision);
    return !found;
  }

  /** @param {Hello | FoundEntries} event */
  function report(event) {
    bulky = true;
    send(event);
    for (const [key, [revision]] of Object.entries(event.found)) seen.set(key, revision);
  }

  /** @type {(found: Hello["found"], more: NonNullable<typeof greeting>) => void} */
  function sayHello(found, more) {
    /** @type {Hello} */
    const hello = { type: "hello", session: view.session, found, ...more };
    // A larger message would close the socket, and the page would reconnect and send it for ever.
    const fits = () => new Blob([JSON.stringify(hello)]).size < view.max_bytes - SPARE_BYTES;
    const withheld = skips ? "skipped" : fits() ? "" : "too large";
    report(withheld ? { ...hello, found: {}, unsaved: {}, withheld } : hello);
  }

  /**
   * The smallest first, so that a network that does not fit spares the others.
   * @param {[string, string][]} changes
   */
  function byNetwork(changes) {
    const size = (/** @type {[string, string][]} */ part) =>
      part.reduce((sum, [, revision]) => sum + (texts.get(revision)?.length ?? 0), 0);
    return [...new Set(changes.map(([key]) => key.split("/")[1]))]
      .map((network) => changes.filter(([key]) => key.split("/")[1] === network))
      .sort((one, other) => size(one) - size(other));
  }

  async function step() {
    const { session, waiting, storage: wanted } = view;
    let trouble = "";
    const fail = (/** @type {unknown} */ error) => void (trouble = failureOf(error));
    if (greeting) {
      const found = (await transact((stores) => readAll(stores)).catch(fail)) ?? {};
      if (session !== view.session) return;
      seen = new Map();
      if (waiting || greeting.resumed || Object.keys(found).length) sayHello(found, greeting);
      else again = true;
      greeting = null;
    } else if (!wanted.unopened) {
      const changes = unsaved();
      const keys = changes.filter(([, to]) => to && !texts.has(to)).map(([key]) => key);
      if (keys.length) return send({ type: "missing", session, keys });
      if (!leaving && Boolean(wanted.loose.view) !== marked) mark(Boolean(wanted.loose.view));
      const parts = byNetwork(changes);
      // Full storage still takes a deletion, if nothing is written with it.
      for (const part of parts.length && !failure ? parts : [...parts, []]) {
        const written = await write(part, failure && part.length ? {} : wanted.loose).catch(fail);
        if (written === false || session !== view.session) return;
      }
    }
    if (trouble !== failure) send({ type: "storage", session, failure: (failure = trouble) });
  }

  async function sync() {
    again = true;
    if (busy) return;
    busy = true;
    while (
      again &&
      !leaving &&
      !pending().some((event) => "session" in event && event.session === view.session)
    ) {
      again = false;
      await step();
    }
    busy = false;
  }

  /** @param {BeforeUnloadEvent} event */
  function onLeave(event) {
    if (!leaving && (view.storage.too_large || unsaved().length)) event.preventDefault();
  }

  /** A new session is told the address, and gets back what could not be stored. */
  function greet(/** @type {string} */ session) {
    const held = (view ? unsaved() : []).filter(([, to]) => !to || texts.has(to));
    greeting = {
      query: location.search.slice(1),
      // Streamlit wipes our mark for a moment after Back, so a reload counts too.
      own: Boolean(history.state?.network) || wasReloaded(),
      resumed: Boolean(view),
      replaces: succeed(session),
      unsaved: Object.fromEntries(held.map(([key, to]) => [key, texts.get(to) ?? null])),
    };
    [failure, marked] = ["", null];
  }

  /** Loading the page afresh also drops what its boxes and its session hold. */
  async function forget() {
    leaving = true;
    await transact(async (stores) => [stores.entries.clear(), stores.revisions.clear()]).catch(
      () => {},
    );
    mark(false);
    location.replace(`${address.home()}?forgotten=1`);
  }

  tabs.onmessage = forget;
  signal.addEventListener("abort", () => tabs.close());
  addEventListener("beforeunload", onLeave, { signal });
  addEventListener("focus", sync, { signal });
  return {
    /** Whether Python has yet to hear what this tab held. */
    isGreeting: () => Boolean(greeting?.resumed),
    isOpening: () => Boolean(greeting) || pending().some((event) => event.type === "hello"),
    /** @param {FrameView} latest */
    update(latest) {
      if (latest.storage.forgotten && !leaving) {
        tabs.postMessage("forget");
        forget();
      }
      if (latest.session !== view?.session) greet(latest.session);
      view = latest;
      const needed = new Set(unsaved().map(([, revision]) => revision));
      const known = [...texts, ...Object.entries(view.storage.texts)];
      texts = new Map(known.filter(([revision]) => needed.has(revision)));
      if (bulky && !pending().length) {
        bulky = false;
        send({ type: "nothing" }); // Streamlit would repeat the last event with every click.
      }
      sync();
    },
  };
}
