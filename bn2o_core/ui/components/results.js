import { barChart } from "./bars.js";
import { button, component, element } from "./base.js";
import { bars } from "./preview.js";
import { keyedList, rove } from "./lists.js";
import { misfitNotice } from "./misfit.js";
import { stopReadouts } from "./readouts.js";
import { liveSlider } from "./slider.js";

/** @import {Control, ResultsEvent, ResultsView} from "./messages.js" */

const AHEAD_MS = 3000;
const PHONE = matchMedia("(max-width: 900px)");
const N_BARS_ON_A_PHONE = 4;

/** @param {Element | null} part Of the page, which on a phone is one long column. */
const scrollTo = (part) => part?.scrollIntoView({ block: "start", behavior: "smooth" });

/**
 * @param {HTMLElement} root
 * @param {import("./base.js").Channel<ResultsEvent>} channel
 */
function results(root, { send, pending }) {
  /** @type {ResultsView} */
  let view;

  /** @param {HTMLElement} parent */
  function controls(parent) {
    const identify = (/** @type {Control} */ { event, label }) => JSON.stringify([event, label]);
    const draw = keyedList(parent, identify, ({ event, label, title }) => ({
      node: button(title ? { title } : {}, () => send(event), label),
    }));
    return (/** @type {Control[]} */ items) =>
      draw(items).forEach(({ node }, at) => {
        node.ariaPressed = items[at].pressed?.toString() ?? null;
      });
  }

  const switches = [0, 1].map(() => element("div", { class: "switch" }));
  const options = element("div", { class: "options", hidden: "" });
  const offers = element("div", { class: "offers" });
  const opener = button({ class: "opener", "aria-expanded": "false" }, toggleOptions, "Options ▾");
  const toolbar = element("div", { class: "toolbar", role: "toolbar", "aria-label": "View" });
  const menu = element("div", { class: "menu", hidden: "" });
  const menuOpener = button({ class: "primary" }, () => openMenu(menu.hidden), "Show me ▾");
  const showMe = element("div", { class: "show-me" }, menuOpener, menu);
  toolbar.append(...switches, showMe, opener, options, offers);
  const drawSwitches = switches.map(controls);
  const [drawOptions, drawOffers, drawMenu] = [options, offers, menu].map(controls);

  /** @param {boolean | string} isOpen */
  function openMenu(isOpen) {
    menu.hidden = !isOpen;
    menuOpener.ariaExpanded = String(!menu.hidden);
    if (isOpen) menu.scrollIntoView({ block: "nearest" });
    refreshFocus[0]();
  }
  function leaveMenu() {
    menuOpener.focus();
    openMenu(false);
  }
  menuOpener.ariaExpanded = "false";
  menu.addEventListener("click", leaveMenu);
  showMe.addEventListener("keydown", ({ key }) => key === "Escape" && leaveMenu());
  addEventListener("pointerdown", (event) => {
    if (!menu.hidden && !event.composedPath().includes(showMe)) openMenu(false);
  });

  function toggleOptions() {
    options.hidden = !options.hidden;
    opener.ariaExpanded = String(!options.hidden);
    refreshFocus[0]();
  }

  const mode = element("select", { "aria-label": "Inheritance" });
  const genes = element("textarea", { rows: "1", "aria-label": "Genes" });
  genes.placeholder = "Only these genes: type or paste";
  genes.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  const filter = element("div", { class: "filter" }, mode, genes);
  filter.addEventListener("input", () =>
    send({ type: "filter", mode: mode.selectedIndex ? mode.value : "", genes: genes.value }),
  );

  const heading = element("p", { class: "heading" });
  const misfit = misfitNotice(send);
  const empty = element("p", { class: "quiet empty" });
  const fold = button({ class: "fold" }, () => view.fold && send(view.fold.event));
  const allBars = button({ class: "fold all" }, () => root.classList.add("all-bars"));
  allBars.textContent = "Show more diseases";
  const leader = button({ class: "leader" }, () => {
    scrollTo(document.querySelector(".st-key-dont_miss") ?? root);
  });
  switches[0].replaceWith(element("div", { class: "dock" }, leader));
  leader.after(switches[0]);

  const chart = barChart(({ id, family, is_open: isOpen, likeliest }) => {
    if (isOpen !== null) return send({ type: "family", family, on: !isOpen, disease: likeliest });
    send({ type: "select", disease: id, reveal: PHONE.matches });
    chart.highlight(id);
    if (PHONE.matches) scrollTo(document.querySelector(".st-key-diagnose_tab"));
  });
  const readouts = stopReadouts();
  const slider = liveSlider(send, (stop) => {
    chart.fill(stop.readouts.map((readout) => readout.series));
    chart.prove(stop.intervals);
    readouts.draw(view.chart?.methods ?? [], stop);
  });
  const sliding = element("div", { class: "sliding" }, slider.label, slider.input);
  const error = element("p", { class: "error", role: "alert" });
  const notices = element("div", { class: "notices", role: "status" });
  const caption = element("p", { class: "quiet caption" });
  root.append(toolbar, filter, sliding, readouts.node, error, misfit.node, notices, heading);
  root.append(empty, chart.node, caption);
  chart.node.append(fold, allBars);
  const refreshFocus = [rove(toolbar), rove(chart.list)];

  const isPending = (/** @type {string} */ type) => pending().some((e) => e.type === type);

  function drawAroundBars() {
    misfit.draw(view.misfit);
    heading.textContent = view.heading;
    empty.textContent = view.empty;
    leader.textContent = view.leader;
    leader.hidden = !view.leader;
    fold.textContent = view.fold?.label ?? "";
    fold.hidden = !view.fold;
    allBars.hidden = !view.slider || (view.chart?.rows.length ?? 0) <= N_BARS_ON_A_PHONE;
  }

  /** @param {ResultsView} next */
  function draw(next) {
    view = next;
    drawAroundBars();
    drawSwitches.forEach((drawOne, at) => drawOne(view.switches[at] ?? []));
    drawOptions(view.options);
    drawOffers(view.offers);
    drawMenu(view.demonstrations);
    showMe.hidden = !view.demonstrations.length;
    error.textContent = view.error;
    caption.textContent = view.caption;
    notices.replaceChildren(...view.notices.map((text) => element("p", {}, text)));
    filter.hidden = !view.filter;
    if (view.filter && !isPending("filter")) {
      const { modes } = view.filter;
      if (mode.textContent !== modes.join("")) {
        mode.replaceChildren(...modes.map((text) => element("option", {}, text)));
      }
      mode.value = view.filter.mode || modes[0];
      if (genes.value !== view.filter.genes) genes.value = view.filter.genes;
    }
    chart.node.hidden = !view.chart;
    sliding.hidden = readouts.node.hidden = !view.slider;
    root.classList.toggle("single", !view.slider);
    if (view.chart) chart.arrange(view.chart);
    if (view.series) chart.fill([view.series]);
    if (view.slider && view.stops) slider.update(view.slider, view.stops, isPending("slide"));
    if (!isPending("select")) chart.highlight(view.selected);
    for (const refresh of refreshFocus) refresh();
  }

  /** @type {import("./base.js").Receipt & {until: number}} The tick that was drawn early. */
  let ahead = { sender: "", count: 0, until: 0 };
  /** @type {ResultsView["receipts"]} */
  let receipts = {};
  const isHeard = (/** @type {import("./base.js").Receipt} */ { sender, count }) =>
    (receipts[sender] ?? 0) >= count;

  /** @type {import("./preview.js").PreviewTarget["draw"]} */
  function drawAhead(early, receipt) {
    if (isHeard(receipt)) return;
    ahead = { ...receipt, until: Date.now() + AHEAD_MS };
    draw(early);
  }

  return {
    update(/** @type {ResultsView} */ next) {
      receipts = next.receipts;
      bars.bn2oPreview = { address: next.preview_address, draw: drawAhead };
      // A run from before that tick would put the old bars back.
      if (isHeard(ahead) || Date.now() > ahead.until) draw(next);
    },
  };
}

export default component(results);
