import { component } from "./base.js";
import { actionOf, hit, pointAtWires } from "./graph_wires.js";
import { patch } from "./patch.js";

/** @import {Action} from "./graph_wires.js" */
/** @import {GraphView} from "./messages.js" */

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @type {(within: Element, selector: string) => HTMLInputElement[]} */
const all = (within, selector) => /** @type {any} */ ([...within.querySelectorAll(selector)]);

/** @type {(within: Element) => HTMLElement[]} */
const cellsOf = (within) => all(within, "button:not([hidden])");

/** @type {(node: Element) => boolean} Safari has `checkVisibility` only from 17.4. */
const isShown = (node) => node.getClientRects().length > 0;

/** @type {(cell: HTMLElement, step: number[]) => void} */
function stepFrom(cell, [down, across]) {
  const rows = all(cell.closest(".grid") ?? cell, ".row").map(cellsOf);
  const row = rows.findIndex((cells) => cells.includes(cell));
  const cells = rows[row + down] ?? [];
  // From the right, since a first button can be missing.
  cells[Math.max(cells.length - rows[row].length + rows[row].indexOf(cell) + across, 0)]?.focus();
}

export default component((root, { send, pending }) => {
  /** @type {GraphView} */
  let view;
  /** @type {HTMLInputElement | null} The field or slider whose new value has not been sent. */
  let unsent = null;
  /** @type {HTMLElement | null} */
  let opener = null;
  let [wantsFocus, keyIsDown] = [false, false];
  /** @type {WeakMap<Element, HTMLElement>} */
  const tabStops = new WeakMap();

  /** @type {(action: Action, focus?: boolean) => void} */
  function act(action, focus = false) {
    if (focus) [wantsFocus, opener] = [true, root.querySelector(":focus")];
    // Until Python answers, the editor is that of the part before.
    if (/select|link|add|remove|go/.test(action.type)) root.classList.add("waiting");
    send(action);
  }

  function commit() {
    if (!unsent) return;
    const { type, checked, ariaValueText, value } = unsent;
    const action = actionOf(unsent);
    unsent = null;
    act({ ...action, value: { checkbox: checked, range: ariaValueText }[type] ?? value });
  }

  /** @param {number} stop */
  function follow(stop) {
    root.classList.add("moved");
    for (const node of all(root, "[data-moves]"))
      for (const [name, values] of Object.entries(view.moves[Number(node.dataset.moves)])) {
        if (name === "text") node.textContent = values[stop];
        else if (name === "value") node.value = values[stop];
        else node.setAttribute(name, values[stop]);
      }
  }

  function placeTabStops() {
    for (const grid of all(root, ".grid")) {
      const cells = cellsOf(grid);
      const stop = cells.find((cell) => cell === tabStops.get(grid)) ?? cells[0];
      for (const cell of all(grid, "[tabindex='0']")) cell.tabIndex = -1;
      if (stop) stop.tabIndex = 0;
    }
  }

  function focusPicture() {
    (opener && isShown(opener) ? opener : all(root, ".node")[0]).focus({ preventScroll: true });
  }

  function draw() {
    const hadFocus = root.querySelector(":focus");
    root.classList.remove("waiting", "moved");
    patch(root, view.nodes);
    for (const field of all(root, "[value], [type=checkbox]").filter((one) => one !== unsent)) {
      const value = field.getAttribute("value") ?? "";
      if (field.type === "checkbox") field.checked = field.defaultChecked;
      else if (field.value !== value) field.value = value;
    }
    if (unsent?.type === "range") follow(unsent.valueAsNumber);
    placeTabStops();
    if (hadFocus && !isShown(hadFocus)) focusPicture();
    if (wantsFocus) all(root, "[type=range]")[0]?.focus({ preventScroll: true });
    wantsFocus = false;
  }

  pointAtWires(root, act);
  root.addEventListener("click", (event) => {
    const button = hit(event, "button");
    if (!button) return;
    if (button.matches(".tick, .pill, .cell, .node"))
      button.ariaPressed = String(!button.matches(".tick[aria-pressed=true]"));
    // From the keyboard, choosing a part also hands the focus to its slider.
    act(actionOf(button), !event.detail && button.matches(".pill, .cell, .node, .matches *"));
  });
  root.addEventListener("input", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    if (!field.dataset.event) return;
    if (unsent !== field) commit();
    unsent = field;
    if (field.type === "range") follow(field.valueAsNumber);
    if (field.type === "search") act({ ...actionOf(field), value: field.value });
  });
  // A key that is held down on the slider makes one edit, as a drag does.
  root.addEventListener("change", () => keyIsDown || commit());
  for (const type of ["keyup", "pointerup", "focusout"])
    root.addEventListener(type, ({ target }) => {
      keyIsDown = false;
      // A press on the slider moves it before the last element loses the focus.
      if (type === "focusout" ? target === unsent : unsent?.type === "range") commit();
    });
  root.addEventListener("submit", (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const [box] = all(form, "input");
    event.preventDefault();
    if (box.value.trim()) act({ ...actionOf(form), value: box.value });
    [box.value, unsent] = ["", null];
  });
  root.addEventListener("focusin", (event) => {
    const [cell, grid] = [hit(event, "button"), hit(event, ".grid")];
    if (cell && grid) tabStops.set(grid, cell);
    placeTabStops();
    for (const box of all(root, ".typed:focus")) box.select();
    // A paste on anything but a field goes to the document.
    document.onpaste = ({ clipboardData }) => {
      const value = clipboardData?.getData("text");
      if (cell?.matches(".cell:focus")) act({ ...actionOf(cell), type: "paste", value });
    };
  });
  root.addEventListener("keydown", (event) => {
    const [cell, key] = [hit(event, ".grid button"), event.key];
    keyIsDown = Boolean(hit(event, "[type=range]"));
    if (key === "Delete" && cell?.matches("[data-mode=edit] :not(.tick)"))
      act({ ...actionOf(cell), type: "remove" });
    if (key === "Escape" && hit(event, ".editor")) {
      unsent = null;
      focusPicture();
      if (!pending().length) draw();
    } else if (key === "Escape") act({ type: "select" });
    if (!ARROWS[key] || !(cell || hit(event, ".finder")) || (!cell && ARROWS[key][1])) return;
    event.preventDefault();
    const choices = all(root, ".finder :is(input, button)");
    if (cell) stepFrom(cell, ARROWS[key]);
    else choices[choices.findIndex((one) => one === event.target) + ARROWS[key][0]]?.focus();
  });

  return {
    /** @param {GraphView} latest */
    update(latest) {
      // A view that is behind the visitor would make things jump back.
      if (pending().length) return;
      view = latest;
      draw();
    },
  };
});
