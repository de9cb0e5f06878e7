/** @import {FrameView} from "./messages.js" */

/**
 * Writes the address. Streamlit would add a stop for the Back button with every tick.
 * @param {import("./frame.js").FrameChannel} channel
 * @param {AbortSignal} signal
 */
export function addressBar({ send, pending }, signal) {
  /** @type {FrameView} */
  let view;
  let stop = -1;
  let returned = false;
  let turned = false;
  const embedding = location.search.match(/\bembed(_options)?=[^&]*/g) ?? [];

  function place() {
    const parts = location.pathname.replace(/\/$/, "").split("/");
    const named = [...view.pages.map((page) => page.path), "diagnose"].includes(
      parts.at(-1) || "/",
    );
    const page = named ? (parts.pop() ?? "") : "";
    return { root: parts.join("/"), page: page === "diagnose" ? "" : page };
  }

  function write() {
    // While the page turns, an event would turn it back.
    if (place().page !== view.page) return;
    const { query, network } = view.address;
    if (returned) {
      returned = false;
      if (!turned || history.state?.network !== network) {
        send({ type: "return", query: location.search.slice(1) });
      }
    }
    if (pending().some((event) => event.type === "return" || event.type === "hello")) {
      stop = -1;
      return;
    }
    const search = `?${[query, ...embedding].join("&")}`;
    const ours = history.state?.network;
    const pushes = ours && stop >= 0 && stop !== view.address.stop;
    stop = view.address.stop;
    try {
      if (search !== location.search || !ours) {
        history[pushes ? "pushState" : "replaceState"]({ network }, "", search);
      }
    } catch {
      // Safari limits how often the address may change; the next view catches up.
    }
  }

  /** @param {PopStateEvent} event */
  function onReturn(event) {
    if (!event.isTrusted || !event.state?.network) return;
    returned = true;
    turned = place().page !== view.page;
    write();
  }

  addEventListener("popstate", onReturn, { signal });
  /** @param {string} path */
  const href = (path) => `${place().root}/${path}${location.search}`;
  return {
    href,
    home: () => `${place().root}/`,
    /** @param {string} path */
    go(path) {
      if (path === place().page) return;
      history.pushState(history.state, "", href(path));
      dispatchEvent(new PopStateEvent("popstate"));
    },
    /** @type {(latest: FrameView, isEarly: boolean) => void} */
    update(latest, isEarly) {
      view = latest;
      // A new session counts its stops afresh.
      if (isEarly) stop = -1;
      else write();
    },
  };
}
