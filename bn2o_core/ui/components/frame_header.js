import { button, element } from "./base.js";
import { rove } from "./lists.js";

/** @import {FrameView} from "./messages.js" */

/**
 * Whether the keys are a text box's. One that the app has emptied has nothing to undo.
 * @param {EventTarget} target
 * @param {EventTarget | null} erased The box that the visitor has just emptied.
 */
function isTyping(target, erased) {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) return false;
  return !/range|checkbox|radio|file/.test(target.type) && (!!target.value || target === erased);
}

/**
 * @param {HTMLElement} root
 * @param {import("./frame.js").FrameChannel} channel
 * @param {{href: (path: string) => string, go: (path: string) => void}} address
 * @param {AbortSignal} signal
 */
export function header(root, { send }, address, signal) {
  const [name, edited] = [element("span", { class: "name" }), element("small", {}, "edited")];
  const choose = () => send({ type: "choose" });
  const network = button({ class: "network", "aria-haspopup": "dialog" }, choose, name, edited);
  const [undo, redo] = ["Undo", "Redo"].map((label) =>
    button(
      { class: label, "aria-label": label },
      () => travel(label === "Undo" ? "undo" : "redo"),
      label,
    ),
  );
  const trouble = element("small", { class: "trouble" }, "not saved");
  const offline = element("small", { class: "trouble", hidden: "" }, "offline");
  network.append(trouble, offline);
  const nav = element("nav", { "aria-label": "Pages" });
  const tools = element("div", { role: "toolbar", "aria-label": "Network, pages and undo" });
  tools.append(element("h1", {}, "BN2O Explorer"), network, nav, undo, redo);
  root.append(element("header", {}, tools));
  /** @type {HTMLAnchorElement[]} */
  let links = [];
  /** @type {EventTarget | null} */
  let erased = null;

  /** @param {"undo" | "redo"} type */
  function travel(type) {
    // Offline, it would reach Python ahead of the clicks that it is meant to take back.
    if (offline.hidden) send({ type });
  }

  /** @param {Event} event */
  function onInput(event) {
    const [target] = event.composedPath();
    erased = "value" in target && !target.value ? target : null;
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (isTyping(event.composedPath()[0], erased)) return;
    if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }

  /** @param {{path: string, title: string}} page */
  function link({ path, title }) {
    const made = element("a", {}, title);
    made.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      address.go(path);
    });
    return made;
  }

  /** @type {(control: HTMLElement, step: string, keys: string) => void} */
  function describe(control, step, keys) {
    control.setAttribute("aria-disabled", String(!step));
    control.title = `${control.textContent}${step && `: ${step}`} (${keys})`;
  }

  addEventListener("keydown", onKey, { signal });
  addEventListener("input", onInput, { signal });

  /** @param {FrameView} view */
  function draw(view) {
    if (!links.length) {
      links = view.pages.map(link);
      nav.append(...links);
      rove(tools)();
    }
    view.pages.forEach(({ path }, at) => {
      links[at].href = address.href(path);
      links[at].ariaCurrent = path === view.page ? "page" : null;
    });
    if (name.textContent !== view.network) name.textContent = view.network;
    const marks = [view.edited && "edited", view.trouble && "not saved"].filter(Boolean);
    network.ariaLabel = [`Network: ${view.network}`, ...marks].join(", ");
    [edited.hidden, trouble.hidden, network.title] = [!view.edited, !view.trouble, view.trouble];
    describe(undo, view.undo, "Ctrl+Z");
    describe(redo, view.redo, "Ctrl+Shift+Z");
  }

  /** @param {boolean} isUp */
  function connect(isUp) {
    offline.hidden = isUp;
    if (!isUp) undo.ariaDisabled = redo.ariaDisabled = "true";
  }

  return { draw, connect };
}
