import { element } from "./base.js";

/** @import {Figure, Method, Readout, Saving, Stop} from "./messages.js" */

/** @param {Figure} figure */
const figureLine = ({ value, label }) =>
  element("p", { class: "figure" }, element("strong", {}, value), " ", element("span", {}, label));

/** @param {Saving} saving */
function savingTile({ figure, detail, share }) {
  const fill = element("div", { class: "fill", style: `width:${100 * (share ?? 0)}%` });
  const track = element("div", { class: share === null ? "gauge unknown" : "gauge" }, fill);
  return element("div", {}, figureLine(figure), track, element("p", { class: "quiet" }, detail));
}

/** @type {(method: Method, readout: Readout) => HTMLElement} */
function card({ label, colour }, { does, figures, note }) {
  return element(
    "div",
    { style: `border-color:${colour}`, role: "group", "aria-label": label },
    element("p", { class: "does" }, element("b", {}, label), " ", does),
    ...figures.map(figureLine),
    element("p", { class: "note" }, note),
  );
}

/** What one stop of the slider saves, and what it costs each method in error. */
export function stopReadouts() {
  const [savings, cards, verdicts] = ["savings", "cards", "verdicts"].map((name) =>
    element("div", { class: name }),
  );
  return {
    node: element("div", { class: "readouts" }, savings, cards, verdicts),
    /** @type {(methods: Method[], stop: Stop) => void} */
    draw(methods, stop) {
      savings.replaceChildren(...stop.savings.map(savingTile));
      cards.replaceChildren(...methods.map((method, at) => card(method, stop.readouts[at])));
      verdicts.replaceChildren(...stop.verdicts.map((text) => element("p", {}, text)));
    },
  };
}
