import { component } from "./base.js";
import { store, merge } from "./stop_store.js";

// Streamlit lets a run draw a component once, so later stops reach the slider through this one.
export default component(() => ({
  update(/** @type {import("./messages.js").Stops} */ news) {
    if (news.token !== store.stops.token) store.stops = { token: news.token, stops: {} };
    merge(store.stops, news);
    store.onNews?.();
  },
}));
