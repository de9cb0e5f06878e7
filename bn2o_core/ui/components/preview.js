/** @typedef {import("./base.js").Receipt} Receipt */
/**
 * @typedef {object} PreviewTarget The bars' side of a tick that is drawn ahead of Streamlit's rerun.
 * @property {string} address Where to ask for them.
 * @property {(view: import("./messages.js").ResultsView, receipt: Receipt) => void} draw
 */

/** @type {Window & {bn2oPreview?: PreviewTarget}} */
export const bars = window;

const PATIENCE_MS = 150;
let latest = 0;

/**
 * Resolves once they are painted, or are not worth waiting for.
 * @param {import("./messages.js").Preview["marks"]} marks
 * @param {Receipt} receipt Of the event that holds the tick.
 */
export function drawPreview(marks, receipt) {
  const [target, own] = [bars.bn2oPreview, ++latest];
  async function draw() {
    if (!target) return;
    const response = await fetch(target.address, {
      method: "POST",
      body: JSON.stringify({ type: "preview", marks }),
    });
    const view = response.status === 200 && (await response.json());
    if (!view || own !== latest) return;
    target.draw(view, receipt);
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  }
  return Promise.race([draw().catch(() => {}), new Promise((up) => setTimeout(up, PATIENCE_MS))]);
}
