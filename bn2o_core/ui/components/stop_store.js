/** @import {Stops} from "./messages.js" */

/** @type {Window & {bn2oStops?: {stops: Stops, onNews?: () => void}}} */
const shared = window;

// The stops that came after the bars. Each component has its own copy of a module, and they start
// in any order, so this lives on the window.
export const store = (shared.bn2oStops ??= { stops: { token: "", stops: {} } });

/**
 * Of two versions of a stop the later one stays, since Streamlit can deliver an old one again.
 * @param {Stops} known
 * @param {Stops} news
 */
export function merge(known, news) {
  if (known.token !== news.token) return;
  for (const [at, stop] of Object.entries(news.stops)) {
    if (!(known.stops[at]?.made >= stop.made)) known.stops[at] = stop;
  }
}
