import { button, element } from "./base.js";
import { keyedList } from "./lists.js";

/** @import {Choice, FindingRow, NoteView, Piece} from "./messages.js" */
/** @typedef {boolean | null} Mark Present, absent or unobserved. */
/**
 * @typedef {object} Marks What is ticked.
 * @property {(entry: string) => Mark} of A finding at any level is present.
 * @property {(entry: string, mark: Mark) => void} set
 */

/**
 * A button for a level or an answer.
 * @param {Choice} choice
 * @param {Marks} marks
 * @param {() => void} unchoose
 */
export function choiceButton({ entry, label, name }, marks, unchoose) {
  const toggle = () => (marks.of(entry) ? unchoose() : marks.set(entry, true));
  return button({ class: "present", "aria-label": name, "data-entry": entry }, toggle, label);
}

/**
 * @param {HTMLElement} parent
 * @param {Marks} marks
 * @param {(finding: string) => void} step To the broader and narrower findings.
 */
export function findingRows(parent, marks, step) {
  return keyedList(parent, JSON.stringify, (/** @type {FindingRow} */ row) => {
    const { id, name } = row;
    const hint = element("span", { class: "quiet" }, row.hint);
    const line = element("div", { class: "row", "data-row": "", style: `--depth:${row.depth}` });
    line.append(element("span", { class: "name" }, name, hint));
    const title = `Broader and narrower than ${name}`;
    const stepper = button({ class: "step", title, "aria-label": title }, () => step(id), "kinds");
    for (const mark of row.marks) {
      const word = mark ? "present" : "absent";
      const labels = { class: word, title: word, "aria-label": `${name} ${word}` };
      const toggle = () => marks.set(id, marks.of(id) === mark ? null : mark);
      line.append(button({ ...labels, "data-entry": id }, toggle, mark ? "+" : "−"));
    }
    if (row.steps) line.append(stepper);
    const node = element("div", {}, line);
    if (row.heading) node.prepend(element("p", { class: "quiet heading" }, row.heading));
    // Without its level a finding stays present. Without its answer a factor is not known.
    const unchoose = () => marks.set(id, row.marks.length ? true : null);
    const buttons = row.choices.map((choice) => choiceButton(choice, marks, unchoose));
    const choices = element("div", { class: "choices", "data-row": "" }, ...buttons);
    if (buttons.length) node.append(choices);
    return { node, row, line, choices };
  });
}

/**
 * A note's text with what was made of each part, under the key to its colours.
 * @param {NoteView | null} note
 * @param {(words: string) => void} lookUp
 */
export function noteText(note, lookUp) {
  const marked = (/** @type {Piece} */ { text, kind, entry, title }) =>
    element("mark", { class: kind, title, "data-noted": entry }, text);
  /** @param {Piece} piece */
  function drawn(piece) {
    if (piece.kind !== "not_understood") return piece.kind ? marked(piece) : piece.text;
    const labels = { class: "plain", "aria-label": `Search for ${piece.text}` };
    return button(labels, () => lookUp(piece.text), marked(piece));
  }
  return [
    element("p", { class: "legend quiet" }, ...(note?.legend ?? []).map(marked)),
    element("p", {}, ...(note?.pieces ?? []).map(drawn)),
  ];
}
