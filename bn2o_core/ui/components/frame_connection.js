import { element } from "./base.js";

const OFFLINE =
  "The server cannot be reached. Keep this tab open: your ticks and edits will show when it is back.";

/**
 * Says when the server is away. Streamlit's own dialog would swallow the next click or drag.
 * @param {HTMLElement} root
 * @param {import("./frame.js").FrameChannel} channel
 * @param {(isUp: boolean) => void} tell
 * @param {AbortSignal} signal
 * @returns {() => void} To call when a new view has come.
 */
export function watchConnection(root, { send }, tell, signal) {
  const notice = root.appendChild(element("p", { class: "offline", role: "status" }));

  /** @param {boolean} isUp */
  function connect(isUp) {
    notice.textContent = isUp ? "" : OFFLINE;
    tell(isUp);
  }

  /**
   * Streamlit says so when it reconnects. A restarted server then restores before the next click.
   * @param {MessageEvent} event
   */
  function onMessage({ source, data }) {
    if (source !== window || !/^WEBSOCKET_(DIS)?CONNECTED$/.test(data?.type)) return;
    connect(data.type === "WEBSOCKET_CONNECTED");
    if (data.type === "WEBSOCKET_CONNECTED") send({ type: "nothing" });
  }

  const dialogs = new MutationObserver(() => {
    for (const dialog of document.querySelectorAll("[data-testid=stDialog] [role=dialog]")) {
      if (dialog.querySelector("h2")?.textContent !== "Connection error") continue;
      dialog.querySelector("button")?.click();
      connect(false);
    }
  });
  dialogs.observe(document.body, { childList: true, subtree: true });
  signal.addEventListener("abort", () => dialogs.disconnect());
  addEventListener("message", onMessage, { signal });
  return () => connect(true);
}
