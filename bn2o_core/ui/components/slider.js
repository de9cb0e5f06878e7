import { element } from "./base.js";
import { store, merge } from "./stop_store.js";

/** @import {Slide, SliderView, Stop, Stops, Want} from "./messages.js" */

const WANT_DELAY_MS = 100;

/**
 * A slider that holds the answers for its stops, so that a drag needs no server.
 * @param {(event: Slide | Want) => void} send
 * @param {(stop: Stop) => void} show
 */
export function liveSlider(send, show) {
  const input = element("input", { type: "range", min: "0" });
  const label = element("b");
  /** @type {SliderView} */
  let view;
  /** @type {Stops} */
  let ready = { token: "", stops: {} };
  /** @type {Stop | undefined} */
  let shown;
  let isHeld = false;
  let timer = 0;

  const position = () => view.positions[input.valueAsNumber];

  function paint() {
    const stop = ready.stops[input.value] ?? view.waiting;
    label.textContent = input.ariaValueText = position().label;
    input.dataset.ready = String(Object.keys(ready.stops).length);
    if (stop === shown) return;
    show((shown = stop));
  }

  store.onNews = () => {
    merge(ready, store.stops);
    if (view) paint();
  };

  input.addEventListener("input", () => {
    paint();
    clearTimeout(timer);
    const want = () => ready.stops[input.value] || send({ type: "want", value: position().value });
    timer = setTimeout(want, WANT_DELAY_MS);
  });
  input.addEventListener("change", () => {
    clearTimeout(timer);
    send({ type: "slide", value: position().value });
  });
  input.addEventListener("pointerdown", () => (isHeld = true));
  for (const name of ["pointerup", "pointercancel", "blur"]) {
    input.addEventListener(name, () => (isHeld = false));
  }

  return {
    input,
    label,
    /** @type {(next: SliderView, stops: Stops, isAhead: boolean) => void} */
    update(next, stops, isAhead) {
      view = next;
      ready = { token: stops.token, stops: { ...stops.stops } };
      merge(ready, store.stops);
      shown = undefined;
      input.ariaLabel = view.name;
      input.max = String(view.positions.length - 1);
      if (!isHeld && !isAhead) input.value = String(view.at);
      paint();
    },
  };
}
