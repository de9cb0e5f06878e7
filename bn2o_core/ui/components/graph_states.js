import { button, component, element } from "./base.js";
import { patch } from "./patch.js";

/** @import {StatesScale, StatesView} from "./messages.js" */

export default component((root) => {
  /** @type {StatesScale[]} */
  let scales = [];
  let chosen = 0;
  const slider = element("input", { type: "range" });
  const [switches, meaning, parts] = ["switch", "meaning", "parts"].map((look) =>
    element("div", { class: look }),
  );
  root.append(element("div", { class: "setting" }, switches, slider, meaning), parts);

  function draw() {
    const stop = scales[chosen].stops[slider.valueAsNumber];
    slider.ariaValueText = meaning.textContent = stop.meaning;
    patch(parts, stop.nodes);
  }

  /** @param {number} scale */
  function choose(scale) {
    const { name, stops } = scales[(chosen = scale)];
    const max = stops.length - 1;
    Object.assign(slider, { max, value: Math.floor(max / 2), ariaLabel: name });
    [...switches.children].forEach((one, at) => (one.ariaPressed = String(at === scale)));
    draw();
  }

  slider.addEventListener("input", draw);
  return {
    /** @param {StatesView} view */
    update(view) {
      scales = view.scales;
      if (switches.children.length) return draw();
      switches.append(...scales.map(({ name }, at) => button({}, () => choose(at), name)));
      choose(0);
    },
  };
});
