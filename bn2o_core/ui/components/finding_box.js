import { button, component, element } from "./base.js";
import { choiceButton, findingRows, noteText } from "./finding_rows.js";
import { keyedList, rove } from "./lists.js";
import { misfitNotice } from "./misfit.js";
import { drawPreview } from "./preview.js";

/** @import {BoxEvent, BoxView, Chip, Choice, Folder} from "./messages.js" */
/** @import {Mark, Marks} from "./finding_rows.js" */

const SEARCH_DELAY_MS = 70;

/**
 * @param {HTMLElement} root
 * @param {import("./base.js").Channel<BoxEvent>} channel
 */
function findingBox(root, { send, pending }) {
  /** @type {BoxView} */
  let view;
  /** @type {Map<string, string>} The finding or factor of each level and answer so far. */
  const subjects = new Map();
  /** @type {Map<string, [string, Mark]>} By finding or factor, with the clicks on their way. */
  let ticked = new Map();
  let best = 0;
  let timer = 0;

  const subjectOf = (/** @type {string} */ entry) => subjects.get(entry) ?? entry;
  /** @type {Marks} */
  const marks = {
    of(entry) {
      const [said, mark] = ticked.get(subjectOf(entry)) ?? [entry, null];
      return entry === said || entry === subjectOf(entry) ? mark : null;
    },
    set: (entry, mark) => change({ type: view.note ? "correct" : "mark", marks: [[entry, mark]] }),
  };

  const input = element("textarea", { rows: "1", "aria-label": "Search the findings" });
  const age = element("input", { "aria-label": "Age", autocomplete: "off" });
  const ageLabel = element("label", {}, "Age ", age, " years");
  const sexes = element("span", { class: "choices" });
  const person = element("div", { class: "person quiet", "data-row": "" }, ageLabel, sexes);
  const message = element("p", { class: "quiet message", role: "status" });
  const misfit = misfitNotice(leave);
  const back = button({}, () => leave({ type: "browse", path: view.back?.path ?? [] }));
  const noted = () => [...ticked.values()];
  const accept = button({}, () => leave({ type: "accept", marks: noted() }));
  const afresh = button({}, () => leave({ type: "afresh", marks: noted() }));
  /** The button that is drawn filled, and that Enter presses. */
  const advised = () =>
    view.misfit?.event ? misfit.offer : view.note?.is_of_another ? afresh : accept;
  const note = element("div", { class: "note scrolls" });
  const folders = element("div", { class: "folders", "data-row": "" });
  const rows = element("div");
  const more = button({ class: "more" }, () => send({ type: "more" }), "Show more");
  const ending = element("p", { class: "quiet ending" });
  const list = element("div", { class: "list scrolls" }, folders, rows, more, ending);
  const summary = element("span", { class: "quiet" });
  const unfold = button({ class: "unfold" }, () => setOpen(unfold.ariaExpanded !== "true"));
  const clear = button({}, () => change({ type: "clear" }), "Clear");
  const chips = element("div", { class: "chips scrolls", "data-row": "" });
  const group = element(
    "div",
    { class: "group", role: "group", "aria-label": "Findings" },
    person,
    misfit.node,
    element("div", { class: "actions" }, accept, afresh, back),
    element("div", { class: "sheets" }, note, list),
    element("div", { class: "summary", "data-row": "" }, summary, unfold, clear),
    chips,
  );
  root.append(input, message, group);
  accept.textContent = "Accept these findings";
  unfold.textContent = "All findings";
  const refreshFocus = rove(group);

  /** @param {boolean} isOpen On a phone, the list stays folded away while a patient is shown. */
  function setOpen(isOpen) {
    unfold.ariaExpanded = String(isOpen);
    root.classList.toggle("open", isOpen);
  }

  /** @param {BoxEvent} event */
  function change(event) {
    const isTick = ["mark", "pick", "clear"].includes(event.type) && !view.note;
    const early = (/** @type {import("./base.js").Receipt} */ receipt) => {
      gather();
      return drawPreview(noted(), receipt);
    };
    send(event, isTick ? early : undefined);
    paint();
  }

  /** @param {BoxEvent} event One that is done with the box's text. */
  function leave(event) {
    clearTimeout(timer);
    input.value = "";
    best = 0;
    setOpen(!view.note && ["around", "browse"].includes(event.type));
    change(event);
    if (matchMedia("(hover: hover)").matches) input.focus();
  }

  const drawRows = findingRows(rows, marks, (finding) => leave({ type: "around", finding }));
  const drawFolders = keyedList(folders, JSON.stringify, (/** @type {Folder} */ folder) => ({
    node: button({}, () => leave({ type: "browse", path: folder.path }), folder.label),
  }));
  const drawSexes = keyedList(sexes, JSON.stringify, (/** @type {Choice} */ sex) => ({
    node: choiceButton(sex, marks, () => marks.set(sex.entry, null)),
  }));
  const drawChips = keyedList(chips, JSON.stringify, (/** @type {Chip} */ chip) => {
    const attributes = {
      class: chip.present ? "present" : "absent",
      title: "Click to clear",
      "aria-label": `Untick ${chip.name}`,
    };
    const untick = () => marks.set(chip.id, null);
    return { node: button(attributes, untick, `${chip.present ? "✓" : "✗"} ${chip.name}`) };
  });
  /** @type {ReturnType<typeof drawRows>} */
  let drawn = [];

  const isSearching = () => !view.note && view.query !== "" && view.query === input.value;

  function gather() {
    /** @type {(mark: [string, Mark]) => [string, [string, Mark]]} */
    const keyed = (mark) => [subjectOf(mark[0]), mark];
    ticked = new Map((view.note ?? view).marks.map(keyed));
    for (const event of pending()) {
      if (event.type === "clear") ticked.clear();
      for (const mark of "marks" in event ? event.marks : []) ticked.set(...keyed(mark));
    }
  }

  function paint() {
    gather();
    for (const control of group.querySelectorAll("button")) {
      const { entry } = control.dataset;
      if (entry) control.ariaPressed = String(marks.of(entry) === control.matches(".present"));
    }
    drawn.forEach(({ row, line, choices }, at) => {
      line.classList.toggle("best", isSearching() && at === best);
      choices.hidden = row.marks.length > 0 && !marks.of(row.id);
    });
    for (const mention of note.querySelectorAll("mark")) {
      const { noted: entry } = mention.dataset;
      if (entry && mention.matches(".read, .left_out")) {
        mention.dataset.mark = String(marks.of(subjectOf(entry)));
      }
    }
  }

  /** @param {boolean} present */
  function onEnter(present) {
    const row = isSearching() && best ? drawn[best].row : null;
    if (view.note && [view.query, ""].includes(input.value)) advised().click();
    else if (row?.marks.includes(present)) leave({ type: "pick", marks: [[row.id, present]] });
    else if (!row && input.value.trim()) leave({ type: "enter", text: input.value, present });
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
      onEnter(!event.shiftKey);
    } else if (step && isSearching() && drawn[best + step]) {
      best += step;
      drawn[best].line.scrollIntoView({ block: "nearest" });
      paint();
    } else return;
    event.preventDefault();
  });
  age.addEventListener("change", () => send({ type: "age", text: age.value }));
  // An age that is being typed must outlast the views that arrive meanwhile.
  age.addEventListener("input", () => (age.dataset.typing = "yes"));
  for (const end of ["change", "blur"]) age.addEventListener(end, () => delete age.dataset.typing);
  rows.addEventListener("click", () => view.query || setOpen(true));
  list.addEventListener("scroll", () => {
    const isNearEnd = list.scrollTop + 2 * list.clientHeight > list.scrollHeight;
    if (isNearEnd && view.more && !pending().length) send({ type: "more" });
  });
  setOpen(false);

  function drawNote() {
    const host = /** @type {ShadowRoot} */ (root.getRootNode()).host;
    host.toggleAttribute("data-long-note", Boolean(view.note?.is_long));
    root.classList.toggle("wide", Boolean(view.note?.is_long));
    note.replaceChildren(...noteText(view.note, (text) => send({ type: "look_up", text })));
  }

  function drawControls() {
    input.placeholder = view.placeholder;
    person.hidden = !view.person;
    ageLabel.hidden = view.person?.age === null;
    if (!age.dataset.typing && !pending().length) age.value = view.person?.age ?? "";
    drawSexes(view.person?.sexes ?? []);
    message.textContent = view.message;
    ending.textContent = view.ending;
    summary.textContent = view.summary;
    misfit.draw(view.misfit);
    for (const one of [accept, afresh]) one.classList.toggle("primary", one === advised());
    back.textContent = view.back?.label ?? "";
    afresh.textContent = view.afresh;
    note.hidden = accept.hidden = !view.note;
    afresh.hidden = !view.afresh;
    back.hidden = !view.back;
    more.hidden = !view.more;
    clear.disabled = !view.marks.length;
  }

  return {
    update(/** @type {BoxView} */ next) {
      const before = /** @type {BoxView | undefined} */ (view);
      view = next;
      for (const pair of Object.entries(view.subjects)) subjects.set(...pair);
      if (view.emptied > (before?.emptied ?? 0) && !pending().length) input.value = view.query;
      if (JSON.stringify(view.note?.pieces) !== JSON.stringify(before?.note?.pieces)) drawNote();
      drawControls();
      if (view.query !== before?.query || view.rows[0]?.id !== before.rows[0]?.id) {
        list.scrollTop = best = 0;
      }
      root.classList.toggle("noting", Boolean(view.note));
      root.classList.toggle("foldable", view.ticked.length > 0 && !view.query && !view.back);
      drawFolders(view.folders);
      drawn = drawRows(view.rows);
      drawChips(view.ticked);
      paint();
      refreshFocus();
    },
  };
}

export default component(findingBox);
