/** @typedef {{sender: string, count: number}} Receipt An event's place among its sender's. */

/**
 * @template Event
 * @typedef {object} Channel
 * @property {(event: Event, before?: (receipt: Receipt) => Promise<unknown>) => void} send Python
 *   gets each event once, in order. It leaves once `before` is done, or else with the next one.
 * @property {() => Event[]} pending The events that the view does not reflect yet.
 */

/**
 * @template View
 * @typedef {{update: (view: View) => void, dispose?: () => void}} Drawing
 */

/**
 * @template View
 * @typedef {object} Call What Streamlit passes each time that the data changes.
 * @property {ShadowRoot} parentElement
 * @property {{session: string, sender: string, handled: number, view: View}} data
 * @property {(name: string, value: unknown) => void} setStateValue
 */

/** @type {Window & {bn2oReceipts?: Record<string, number>}} */
const page = window;
// By sender, how many events the stored work reflects. A component's own count can lag behind it.
export const receipts = (page.bn2oReceipts ??= {});

/**
 * A module's default export. `build` runs once, and its `update` for every view.
 * @template View, Event
 * @param {(root: HTMLElement, channel: Channel<Event>) => Drawing<View>} build
 */
export function component(build) {
  /** @type {WeakMap<ShadowRoot, (call: Call<View>) => () => void>} */
  const mounted = new WeakMap();

  /** @param {Call<View>} latest */
  function start(latest) {
    const sender = Math.random().toString(36).slice(2);
    /** @type {Event[]} */
    const events = [];
    let first = 0;
    const root = latest.parentElement.appendChild(element("div", { class: "root" }));
    const post = () =>
      latest.setStateValue("outbox", { session: latest.data.session, sender, first, events });
    /** @param {BeforeUnloadEvent} leaving A slow or dead server has yet to hear of a click. */
    function onLeave(leaving) {
      const isHeard = first + events.length <= Math.max(first, receipts[sender] ?? 0);
      if (root.isConnected && !isHeard) leaving.preventDefault();
    }
    const drawing = build(root, {
      send(event, before) {
        const count = first + events.push(event);
        if (before) before({ sender, count }).then(post);
        else post();
        addEventListener("beforeunload", onLeave);
      },
      pending: () => events,
    });
    return (/** @type {Call<View>} */ call) => {
      const isRestarted = call.data.session !== latest.data.session;
      latest = call;
      const own = call.data.sender === sender ? call.data.handled : 0;
      const handled = Math.max(first, own, (isRestarted && receipts[sender]) || 0);
      events.splice(0, handled - first);
      first = handled;
      if (!events.length) removeEventListener("beforeunload", onLeave);
      if (isRestarted && events.length) post();
      drawing.update(call.data.view);
      return () => {
        // Streamlit also calls this, with the component still in place, if two views come at once.
        if (!root.isConnected) drawing.dispose?.();
      };
    };
  }

  return (/** @type {Call<View>} */ call) => {
    const update = mounted.get(call.parentElement) ?? start(call);
    mounted.set(call.parentElement, update);
    return update(call);
  };
}

/**
 * A string among the children stays text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {Record<string, string>} attributes
 * @param {() => void} click
 * @param {(Node | string)[]} children
 */
export function button(attributes, click, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", click);
  return made;
}
