import { button, element } from "./base.js";

/** @import {Misfit, ReadWith} from "./messages.js" */

/**
 * Says that the network suits the patient badly, with a button for one that may suit them better.
 * @param {(event: ReadWith) => void} send
 */
export function misfitNotice(send) {
  /** @type {Misfit | null} */
  let shown = null;
  const text = element("span");
  const offer = button({ class: "primary" }, () => shown?.event && send(shown.event));
  const node = element("p", { class: "misfit", hidden: "" }, text, offer);
  return {
    node,
    offer,
    /** @param {Misfit | null} misfit */
    draw(misfit) {
      shown = misfit;
      node.hidden = !misfit;
      offer.hidden = !misfit?.event;
      text.textContent = misfit?.text ?? "";
      offer.textContent = misfit?.label ?? "";
    },
  };
}
