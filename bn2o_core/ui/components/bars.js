import { button, element } from "./base.js";
import { keyedList } from "./lists.js";

/** @import {Chart, DiseaseRow, Intervals, Method, Scale, Series} from "./messages.js" */

/**
 * With all its digits and no exponent, which ARIA does not allow.
 * @param {number} value Between 0 and 1.
 */
function decimal(value) {
  const [digits, exponent] = String(value).split("e-");
  return exponent ? `0.${"0".repeat(Number(exponent) - 1)}${digits.replace(".", "")}` : digits;
}

/**
 * The diseases, each with a bar for every method.
 * @param {(row: DiseaseRow) => void} select
 */
export function barChart(select) {
  const axis = element("div", { class: "axis quiet", "aria-hidden": "true" });
  const list = element("div", { class: "rows scrolls", role: "group", "aria-label": "Diseases" });
  /** @type {Scale} */
  let scale;

  /** @param {number} value */
  function place(value) {
    const { log, low, high } = scale;
    const share = log ? Math.log(value / low) / Math.log(high / low) : value / high;
    return `${100 * Math.min(Math.max(share, 0), 1)}%`;
  }

  /** @type {(row: DiseaseRow, method: Method, isNamed: boolean) => Record<string, HTMLElement>} */
  function bar(row, method, isNamed) {
    const fill = element("div", { class: "fill" });
    const noise = element("div", { class: "noise" });
    const text = element("b");
    const meter = element("div", { class: "track", role: "meter" }, fill, noise);
    meter.ariaLabel = `${row.name}, ${method.label.toLowerCase()}`;
    const label = element("span", { class: "value" }, text);
    if (isNamed) label.append(` ${method.label.toLowerCase()}`);
    const node = element("div", { class: "bar" }, meter, label);
    node.style.setProperty("--colour", method.colour);
    return { node, meter, fill, noise, text };
  }

  const drawRows = keyedList(
    list,
    ([row, methods]) => JSON.stringify([{ ...row, is_open: null }, methods]),
    (/** @type {[DiseaseRow, Method[]]} */ [row, methods]) => {
      const name = button({ class: "plain" }, () => {}, row.name);
      const title = element("div", { class: "title" }, name);
      if (row.url) {
        const link = { class: "quiet", href: row.url, target: "_blank", rel: "noreferrer" };
        title.append(" ", element("a", link, row.id));
      }
      title.append(" ", element("span", { class: "quiet" }, row.about));
      const bars = methods.map((method) => bar(row, method, methods.length > 1));
      const prior = element("div", { class: "prior" });
      if (row.prior !== null) bars[0].meter.append(prior);
      const node = element("div", { class: "disease", "data-row": "" }, title);
      const bracket = element("div", { class: "bracket", hidden: "" });
      const proved = element("span", { class: "quiet proved" });
      if (methods.length > 1) title.append(proved);
      const span = element("div", { class: "span" }, bracket);
      node.append(element("div", { class: "bars" }, ...bars.map((part) => part.node), span));
      node.append(...row.flags.map((flag) => element("p", { class: "flag" }, flag)));
      node.classList.toggle("member", row.family !== "" && row.is_open === null);
      const part = { node, row, name, bars, prior, bracket, proved };
      node.addEventListener("click", () => select(part.row));
      return part;
    },
  );
  /** @type {ReturnType<typeof drawRows>} */
  let drawn = [];

  return {
    node: element("div", { class: "chart" }, axis, list),
    list,
    /** @param {Chart} chart */
    arrange(chart) {
      scale = chart.scale;
      drawn = drawRows(chart.rows.map((row) => [row, chart.methods]));
      drawn.forEach((part, at) => {
        part.row = chart.rows[at];
        part.prior.style.left = place(part.row.prior ?? 0);
        part.name.ariaExpanded = part.row.is_open?.toString() ?? null;
      });
      axis.replaceChildren(
        ...scale.ticks.map(([at, text]) => element("span", { style: `left:${place(at)}` }, text)),
      );
    },
    /** @param {string} selected */
    highlight(selected) {
      for (const { row, name } of drawn) name.ariaPressed = String(row.id === selected);
    },
    /** @param {Intervals | null} intervals */
    prove(intervals) {
      drawn.forEach(({ bracket, proved }, at) => {
        bracket.hidden = !intervals;
        proved.textContent = intervals?.texts[at] ?? "";
        bracket.style.left = place(intervals?.low[at] ?? 0);
        bracket.style.right = `calc(100% - ${place(intervals?.high[at] ?? 0)})`;
      });
    },
    /** @param {(Series | string)[]} columns For each method, its numbers or a word in their place. */
    fill(columns) {
      drawn.forEach(({ bars }, at) =>
        bars.forEach(({ meter, fill, noise, text }, column) => {
          const series = columns[column];
          const known = typeof series === "string" ? null : series;
          const value = known?.values[at] ?? 0;
          const spread = known?.noise?.[at] ?? 0;
          text.textContent = known?.texts[at] ?? String(series);
          // Without a number it is no meter.
          meter.role = known ? "meter" : "img";
          meter.ariaValueNow = known && decimal(value);
          meter.ariaValueText = known && text.textContent;
          meter.ariaValueMin = known && "0";
          meter.ariaValueMax = known && "1";
          meter.title = known ? String(value) : "";
          fill.style.width = place(value);
          fill.classList.toggle("beyond", value > scale.high);
          noise.hidden = !spread;
          if (!spread) return;
          noise.style.left = place(Math.max(value - spread, 0));
          noise.style.right = `calc(100% - ${place(value + spread)})`;
        }),
      );
    },
  };
}
