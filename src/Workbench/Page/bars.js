// Horizontal bars: the tornado and the cost by contributor. They are HTML, so long names shorten to fit any width.

import { element, legend } from "./dom.js";
import { brief, extent, readable, signed, ticks, withUnit } from "./numbers.js";

/** A cost soars near the edge of feasibility, which would flatten every other bar. */
const MOST_RISE = 2;

function scaleOf(low, high) {
  const at = value => 100 * (Math.min(high, Math.max(low, value)) - low) / (high - low);
  return {
    grid: values => values.map(value => `linear-gradient(#edf0f2 0 0) ${at(value)}% 0 / 1px 100% no-repeat`).join(),
    line: (look, value, ...text) => element("span", { class: look, style: { left: `${at(value)}%` } }, text),
    bar: (look, from, to) => element("span", {
      class: `bar ${look}${to > high ? " cut-right" : to < low ? " cut-left" : ""}`,
      style: { left: `${at(Math.min(from, to))}%`, width: `${Math.abs(at(to) - at(from))}%` },
    }),
  };
}

const lookOf = (percent, widest) => `${Math.abs(percent) === widest ? "hue" : "pale"}-${percent > 0 ? 1 : 0}`;

const row = (title, name, lane, figure) => element("div", { class: "row", title },
  name, element("div", { class: "lane" }, lane), element("span", { class: "figure" }, figure));

export function tornado(swings, cost, choose) {
  const steps = swings.flatMap(swing => swing.steps), percents = [...new Set(steps.map(step => step.percent))].sort((a, b) => a - b);
  const widest = Math.max(...percents.map(Math.abs)), base = cost.value;
  const [low, highest] = extent([base, ...steps.map(step => step.cost)]);
  const high = base > 0 ? Math.min(highest, MOST_RISE * base) : highest;
  const scale = scaleOf(low, high), marks = ticks(low, high, 6);

  const rows = swings.map(({ key, name, steps }) => {
    const feasible = steps.filter(step => step.cost != null).sort((a, b) => Math.abs(b.cost - base) - Math.abs(a.cost - base));
    const costs = [base, ...feasible.map(step => step.cost)];
    const title = [name, ...steps.map(step =>
      `${signed(step.percent)}% (${brief(step.value)}): ${step.reason ?? `${readable(step.cost)} ${cost.unit}`}`)].join("\n");
    return row(title,
      element("button", { class: "name", onclick: () => choose(key) }, name),
      [
        feasible.map(step => scale.bar(lookOf(step.percent, widest), base, step.cost)),
        scale.line("base", base),
      ],
      [
        feasible.length < steps.length && element("span", { class: "ends", role: "img", "aria-label": "a step is infeasible" }, "× "),
        `${readable(Math.min(...costs), 3)}–${readable(Math.max(...costs), 3)}`,
      ]);
  });
  const list = element("div", { class: "rows" }, rows);
  list.style.setProperty("--grid", scale.grid(marks));
  return [
    element("p", { class: "hint" }, `${withUnit(cost.name, cost.unit)} as each of ${swings.length} inputs changes on its own.`,
      steps.some(step => step.cost == null) && [" ", element("span", { class: "ends" }, "×"), " marks an infeasible step."]),
    legend(percents.map(percent => [`${signed(percent)}%`, lookOf(percent, widest)])),
    element("div", { class: "bars" },
      element("div", { class: "head scale", "aria-hidden": "true" },
        row(null, element("span"), marks.map(mark => scale.line("", mark, brief(mark))), "range")),
      list),
  ];
}

export function breakdown(parts, cost, pinnedValue) {
  const before = parts.map(pinnedValue), scale = scaleOf(...extent([0, ...parts.map(part => part.value), ...before]));
  return [
    element("p", { class: "hint" }, withUnit(cost.name, cost.unit)),
    before.some(value => value != null) && legend([["Now", "hue-0"], ["Pinned", "tick hue-6"]]),
    element("div", { class: "bars" }, parts.map((part, i) => row(
      `${part.name}: ${readable(100 * part.value / cost.value, 3)}% of the cost`,
      element("span", { class: "name" }, part.name),
      [scale.bar(part.value < 0 ? "hue-2" : "hue-0", 0, part.value), before[i] != null && scale.line("pinned", before[i])],
      readable(part.value, 3)))),
  ];
}
