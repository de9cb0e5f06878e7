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
  root.addEventListener("keydown", ({ target, key }) => {
    if (key !== "Enter" || !(target instanceof HTMLInputElement)) return;
    choose(`${target.name}:enter`, target.value);
  });
  const news = () => root.querySelector("[data-reveal]");
  return {
    update(/** @type {SheetView} */ view) {
      const wasShown = news();
      patch(root, view.nodes);
      if (!wasShown) news()?.scrollIntoView({ block: "center" });
    },
  };
});
