import { button, component, element } from "./base.js";
import { drawPreview } from "./preview.js";
import { keyedList, rove } from "./lists.js";

/** @import {BoxEvent, BoxView, Chip, FindingRow} from "./messages.js" */
/** @typedef {boolean | null} Mark Present, absent or unobserved. */

const SEARCH_DELAY_MS = 70;

/**
 * @param {HTMLElement} root
 * @param {import("./base.js").Channel<BoxEvent>} channel
 */
function findingBox(root, { send, pending }) {
  /** @type {BoxView} */
  let view;
  /** @type {Map<string, Mark>} A note's marks, with the corrections that are not yet accepted. */
  let noted = new Map();
  let best = 0;
  let timer = 0;

  const input = element("textarea", { rows: "1", "aria-label": "Search the findings" });
  const message = element("p", { class: "quiet message", role: "status" });
  const back = button({}, () => leave({ type: "search", text: "" }));
  const accept = button({ class: "primary" }, () => leave({ type: "accept", marks: [...noted] }));
  const afresh = button({}, () => leave({ type: "afresh", marks: [...noted] }));
  const note = element("p", { class: "note" });
  const rows = element("div");
  const ending = element("p", { class: "quiet ending" });
  const list = element("div", { class: "list scrolls" }, note, rows, ending);
  const summary = element("span", { class: "quiet" });
  const clear = button({}, () => change({ type: "clear" }), "Clear");
  const chips = element("div", { class: "chips scrolls", "data-row": "" });
  const group = element(
    "div",
    { class: "group", role: "group", "aria-label": "Findings" },
    element("div", { class: "actions" }, accept, afresh, back),
    list,
    element("div", { class: "summary", "data-row": "" }, summary, clear),
    chips,
  );
  root.append(input, message, group);
  const refreshFocus = rove(group);

  /** What is ticked, with the clicks that are still on their way. */
  function marks() {
    if (view.note) return noted;
    /** @type {Map<string, Mark>} */
    const now = new Map(view.ticked.map(({ id, present }) => [id, present]));
    for (const event of pending()) {
      if (event.type === "clear") now.clear();
      for (const [id, mark] of "marks" in event ? event.marks : []) now.set(id, mark);
    }
    return now;
  }

  /** @param {BoxEvent} event */
  function change(event) {
    const isTick = ["mark", "pick", "clear"].includes(event.type) && !view.note;
    send(event, isTick ? (receipt) => drawPreview([...marks()], receipt) : undefined);
    paint();
  }

  /** @param {BoxEvent} event One that is done with the box's text. */
  function leave(event) {
    clearTimeout(timer);
    input.value = "";
    best = 0;
    change(event);
    if (matchMedia("(hover: hover)").matches) input.focus();
  }

  /** @type {(id: string, mark: Mark) => void} */
  function setMark(id, mark) {
    if (!view.note) return change({ type: "mark", marks: [[id, mark]] });
    noted.set(id, mark);
    paint();
  }

  const drawRows = keyedList(rows, JSON.stringify, (/** @type {FindingRow} */ row) => {
    const { id, name } = row;
    const choices = [true, false].map((mark) => {
      const word = mark ? "present" : "absent";
      const attributes = { class: word, title: word, "aria-label": `${name} ${word}` };
      const toggle = () => setMark(id, marks().get(id) === mark ? null : mark);
      return button(attributes, toggle, mark ? "+" : "−");
    });
    const hint = element("span", { class: "quiet" }, row.hint);
    const line = element("div", { class: "row", "data-row": "" });
    line.append(element("span", { class: "name" }, name, hint), ...choices);
    if (row.steps) {
      const title = `Broader and narrower than ${name}`;
      const step = () => leave({ type: "around", finding: id });
      line.append(button({ class: "step", title, "aria-label": title }, step, "⇅"));
    }
    const heading = row.heading ? [element("p", { class: "quiet heading" }, row.heading)] : [];
    return { node: element("div", {}, ...heading, line), id, line, choices };
  });
  const drawChips = keyedList(chips, JSON.stringify, (/** @type {Chip} */ chip) => {
    const attributes = {
      class: chip.present ? "present" : "absent",
      title: "Click to clear",
      "aria-label": `Untick ${chip.name}`,
    };
    const untick = () => change({ type: "mark", marks: [[chip.id, null]] });
    return { node: button(attributes, untick, `${chip.present ? "✓" : "✗"} ${chip.name}`) };
  });
  /** @type {ReturnType<typeof drawRows>} */
  let drawn = [];

  const isSearching = () => !view.note && view.query !== "" && view.query === input.value;

  function paint() {
    const now = marks();
    drawn.forEach(({ id, line, choices }, at) => {
      choices[0].ariaPressed = String(now.get(id) === true);
      choices[1].ariaPressed = String(now.get(id) === false);
      line.classList.toggle("best", isSearching() && at === best);
    });
    for (const mention of note.querySelectorAll("mark")) {
      const mark = now.get(mention.dataset.finding ?? "");
      mention.className = mark === null ? "" : mark ? "present" : "absent";
    }
  }

  input.addEventListener("input", (event) => {
    const isPasted = /** @type {InputEvent} */ (event).inputType === "insertFromPaste";
    clearTimeout(timer);
    best = 0;
    const search = () => send({ type: isPasted ? "paste" : "search", text: input.value });
    if (isPasted) search();
    else timer = setTimeout(search, SEARCH_DELAY_MS);
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (event.key === "Escape") {
      leave({ type: "search", text: "" });
    } else if (event.key === "Enter") {
      const present = !event.shiftKey;
      if (view.note && [view.query, ""].includes(input.value)) accept.click();
      else if (isSearching() && best) leave({ type: "pick", marks: [[drawn[best].id, present]] });
      else if (input.value.trim()) leave({ type: "enter", text: input.value, present });
    } else if (step && isSearching() && drawn[best + step]) {
      best += step;
      drawn[best].line.scrollIntoView({ block: "nearest" });
      paint();
    } else return;
    event.preventDefault();
  });
  list.addEventListener("scroll", () => {
    const isNearEnd = list.scrollTop + 2 * list.clientHeight > list.scrollHeight;
    if (isNearEnd && view.more && !pending().length) send({ type: "more" });
  });

  return {
    update(/** @type {BoxView} */ next) {
      const before = /** @type {BoxView | undefined} */ (view);
      view = next;
      if (view.emptied > (before?.emptied ?? 0) && !pending().length) input.value = view.query;
      if (JSON.stringify(view.note) !== JSON.stringify(before?.note)) {
        noted = new Map(view.note?.marks);
        note.replaceChildren(
          ...(view.note?.pieces ?? []).map(({ text, finding }) =>
            finding === null ? text : element("mark", { "data-finding": finding }, text),
          ),
        );
      }
      input.placeholder = view.placeholder;
      message.textContent = view.message;
      ending.textContent = view.ending;
      summary.textContent = view.summary;
      accept.textContent = "Accept these findings";
      back.textContent = view.back;
      note.hidden = accept.hidden = !view.note;
      afresh.textContent = view.afresh;
      afresh.hidden = !view.afresh;
      back.hidden = !view.back;
      clear.disabled = !view.ticked.length;
      if (view.query !== before?.query || view.rows[0]?.id !== before.rows[0]?.id) {
        list.scrollTop = best = 0;
      }
      drawn = drawRows(view.rows);
      drawChips(view.ticked);
      paint();
      refreshFocus();
    },
  };
}

export default component(findingBox);
