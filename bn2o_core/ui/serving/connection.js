// Streamlit shows an empty page when its socket fails. This finds the reason, and shows it.
const PATIENCE_MS = 2500;
const NO_SOCKET =
  "The page cannot open a WebSocket to the server. If it is behind a proxy, whoever runs it must " +
  "let WebSockets through: see “Behind nginx” in docs/serving.md.";

/** @param {string} reason */
function show(reason) {
  const isDrawn = () => "bn2oReceipts" in window;
  if (!reason || isDrawn()) return;
  const notice = document.body.appendChild(document.createElement("p"));
  notice.role = "alert";
  notice.textContent = `BN2O Explorer cannot connect. ${reason}`;
  notice.style.cssText =
    "position:fixed;inset:0;z-index:2000000;margin:0;padding:20vh max(1.5rem,50vw - 20rem);" +
    "font:1.1rem/1.5 sans-serif;overflow-wrap:anywhere;background:Canvas;color:CanvasText";
  setInterval(() => isDrawn() && notice.remove(), 500);
}

setTimeout(() => {
  if ("bn2oReceipts" in window) return;
  const address = new URL("bn2o-connection", location.href);
  const socket = new WebSocket(address.href.replace(/^http/, "ws"));
  socket.onmessage = ({ data }) => show(data);
  socket.onerror = () => show(NO_SOCKET);
}, PATIENCE_MS);
