import { component } from "./base.js";
import { patch } from "./patch.js";

/** @import {SheetView} from "./messages.js" */

const TYPING_PAUSE = 150;

export default component((root, { send }) => {
  let typing = 0;
  const inputs = () => root.querySelectorAll("input");
  const choose = (/** @type {string | undefined} */ action, value = "") => {
    clearTimeout(typing);
    send({ type: "act", action, value });
    for (const input of inputs()) if (action?.startsWith(`${input.name}:`)) input.value = "";
  };

  root.addEventListener("click", ({ target }) => {
    const chosen = target instanceof Element && target.closest("button")?.dataset;
    if (chosen) choose(chosen.action, chosen.value);
    if (target instanceof HTMLInputElement && target.readOnly) target.select();
  });
  root.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    clearTimeout(typing);
    const report = () => send({ type: "act", action: `${target.name}:type`, value: target.value });
    typing = setTimeout(report, TYPING_PAUSE);
  });
  root.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement) choose(target.name, target.value);
  });
  root.addEventListener("keydown", ({ target, key }) => {
    if (key !== "Enter" || !(target instanceof HTMLInputElement)) return;
    choose(`${target.name}:enter`, target.value);
  });
  /** For each attribute that asks to be seen when its value changes, where its element goes. */
  const places = /** @type {const} */ ([
    ["data-reveal", "center"],
    ["data-follow", "nearest"],
  ]);
  const marked = (/** @type {string} */ name) => root.querySelector(`[${name}]`);
  return {
    update(/** @type {SheetView} */ view) {
      const wasShown = places.map(([name]) => marked(name)?.getAttribute(name));
      patch(root, view.nodes);
      for (const list of root.querySelectorAll("select")) list.value = list.dataset.value ?? "";
      places.forEach(([name, block], at) => {
        if (marked(name)?.getAttribute(name) !== wasShown[at])
          marked(name)?.scrollIntoView({ block });
      });
    },
  };
});
