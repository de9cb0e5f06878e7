import { component, receipts } from "./base.js";
import { addressBar } from "./frame_address.js";
import { watchConnection } from "./frame_connection.js";
import { header } from "./frame_header.js";
import { rescue } from "./frame_rescue.js";
import { storage } from "./frame_storage.js";

/** @import {FrameEvent, FrameView} from "./messages.js" */
/** @typedef {import("./base.js").Channel<FrameEvent>} FrameChannel */

export default component((root, /** @type {FrameChannel} */ channel) => {
  const listening = new AbortController();
  const { signal } = listening;
  const address = addressBar(channel, signal);
  const bar = header(root, channel, address, signal);
  const kept = storage(channel, address, signal);
  const offerRescue = rescue(root, address);
  const heardFromServer = watchConnection(root, channel, bar.connect, signal);
  let [session, serial] = ["", 0];

  /** @param {FrameView} view */
  function update(view) {
    if (view.session === session && view.serial < serial) return;
    if (view.session !== session || view.serial > serial) heardFromServer();
    ({ session, serial } = view);
    Object.assign(receipts, view.receipts);
    kept.update(view);
    address.update(view, view.waiting || kept.isGreeting());
    bar.draw(view);
    offerRescue(view, () => view.waiting || kept.isOpening());
  }

  addEventListener("bn2o-frame", (event) => update(/** @type {CustomEvent} */ (event).detail), {
    signal,
  });
  return { update, dispose: () => listening.abort() };
});
