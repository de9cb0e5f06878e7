import { button, element } from "./base.js";
import { readAll, transact } from "./frame_database.js";

/** @import {FrameView} from "./messages.js" */

const PATIENCE_MS = 8000;
const RECHECK_MS = 300;
export const SKIP = "bn2o-skip";

/** The stored entries as the file that Workspace imports. It needs no server. */
async function download() {
  const found = Object.entries(await transact((stores) => readAll(stores)));
  /** @type {[string[], string[]]} */
  const [entries, unread] = [[], []];
  for (const [key, [, text]] of found.filter(([key]) => key !== "undo")) {
    try {
      JSON.parse(text);
      entries.push(`${JSON.stringify(key)}:${text}`);
    } catch {
      unread.push(`${JSON.stringify(key)}:${JSON.stringify(text)}`);
    }
  }
  const parts = `"entries":{${entries}},"unread":{${unread}}`;
  const file = new Blob([`{"format":"bn2o-workspace","version":1,${parts}}`]);
  element("a", { href: URL.createObjectURL(file), download: "bn2o-workspace.json" }).click();
}

/**
 * The way out when the stored work does not open.
 * @param {HTMLElement} root
 * @param {{home: () => string}} address
 */
export function rescue(root, address) {
  const text = element("span");
  const skip = button({}, goOn, "Go on without it");
  const hide = button({}, () => bar.remove(), "Hide");
  const save = button({ class: "primary" }, download, "Download the stored work");
  const bar = element("div", { class: "rescue", role: "alert", hidden: "" }, text);
  bar.append(save, skip, hide);
  root.append(bar);
  let timer = 0;
  let isStillOpening = () => false;

  /** Empty storage ends the opening without a new view, so the timer keeps asking. */
  function check() {
    bar.hidden = !isStillOpening();
    timer = bar.hidden ? 0 : setTimeout(check, RECHECK_MS);
  }

  function goOn() {
    // It is in the address, which outlasts the reload even where storage is blocked.
    location.replace(`${address.home()}?${SKIP}`);
  }

  /** @type {(view: FrameView, isOpening: () => boolean) => void} */
  return ({ storage: { unopened } }, isOpening) => {
    text.textContent = unopened || "The work stored in this browser is taking long to open.";
    [skip.hidden, hide.hidden] = [Boolean(unopened), !unopened];
    isStillOpening = isOpening;
    if (isOpening() && !unopened) {
      timer ||= setTimeout(check, PATIENCE_MS);
    } else {
      clearTimeout(timer);
      [timer, bar.hidden] = [0, !unopened];
    }
  };
}
