// Marks on a pair of axes, as SVG. A chart is drawn for its own width, so its text is the same size in any window.

import { element, fill, legend, shape } from "./dom.js";
import { brief, extent, ticks } from "./numbers.js";

const TOP = 22, LABEL_HEIGHT = 14, RIGHT = 10, BOTTOM = 36, DIGIT_WIDTH = 6.6, HUES = 7;

const hueOf = ({ kind, colour }) => `hue-${colour == null ? { range: "grey", highlight: 1 }[kind] ?? 0 : colour % HUES}`;

function path({ x, y }, toX, toY) {
  return x.map((value, i) => y[i] == null ? "" : `${y[i - 1] == null ? "M" : "L"}${toX(value).toFixed(1)} ${toY(y[i]).toFixed(1)}`).join("");
}

function shapesOf(mark, toX, toY, height) {
  const { kind, x, y } = mark, look = hueOf(mark);
  switch (kind) {
    case "line":
    case "dashed":
      return shape("path", { class: `${kind} ${look}`, d: path(mark, toX, toY) });
    case "points":
    case "highlight":
      return x.map((value, i) => y[i] != null
        && shape("circle", { class: `filled ${look}`, cx: toX(value), cy: toY(y[i]), r: kind === "points" ? 2.5 : 4.5 }));
    case "bars":
      return y.map((value, i) => shape("rect", {
        class: "filled pale-0", x: toX(x[i]), width: Math.max(0.5, toX(x[i + 1]) - toX(x[i]) - 0.75), y: toY(value), height: toY(0) - toY(value),
      }));
    case "range":
      return shape("rect", { class: `range ${look}`, x: toX(x[0]), width: Math.max(1, toX(x[1]) - toX(x[0])), height });
    default:
      return null;
  }
}

/** Upright lines, labelled above the plot. Each label is a row lower than the last, so that no line crosses one. */
function ruleShapes(rules, toX, across, up) {
  return rules.toSorted((a, b) => a.x[0] - b.x[0]).map(({ x: [value], label }, i) => {
    const x = toX(value), top = -LABEL_HEIGHT * (rules.length - i), fits = x + DIGIT_WIDTH * label.length < across + RIGHT;
    return [
      shape("line", { class: "rule", x1: x, x2: x, y1: top, y2: up }),
      shape("text", { class: "mark", x: x + (fits ? 4 : -4), y: top + 9, "text-anchor": fits ? "start" : "end" }, label),
    ];
  });
}

function domain(axis, values, margin) {
  const [low, high] = extent([...values, axis.min, axis.max].filter(value => value != null && !(value > (axis.max ?? Infinity))));
  const pad = margin * (high - low);
  return [axis.min ?? (low >= 0 ? Math.max(0, low - pad) : low - pad), axis.max ?? high + pad];
}

function drawing({ x, y, marks }, width, height) {
  const hasBars = marks.some(mark => mark.kind === "bars"), hasPoints = marks.some(mark => mark.kind === "points");
  const [x0, x1] = domain(x, marks.flatMap(mark => mark.x), hasPoints ? 0.03 : 0);
  const [y0, y1] = domain(y, [...marks.flatMap(mark => mark.y), hasBars ? 0 : null], 0.06);
  const levels = ticks(y0, y1, height / 36), left = 10 + DIGIT_WIDTH * Math.max(...levels.map(level => brief(level).length));
  const rules = marks.filter(mark => mark.kind === "rule"), top = TOP + LABEL_HEIGHT * rules.length;
  const across = width - left - RIGHT, up = height - top - BOTTOM;
  const toX = value => across * (value - x0) / (x1 - x0), toY = value => up * (y1 - value) / (y1 - y0);
  const clip = `clip-${crypto.getRandomValues(new Uint32Array(1))}`;
  return shape("svg", { viewBox: `0 0 ${width} ${height}`, height, role: "img", "aria-label": `${y.label} against ${x.label}` },
    shape("text", { y: 11 }, y.label),
    shape("text", { x: left + across / 2, y: height - 3, "text-anchor": "middle" }, x.label),
    shape("g", { transform: `translate(${left} ${top})` },
      shape("clipPath", { id: clip }, shape("rect", { x: -6, y: -5, width: across + 6 + RIGHT, height: up + 10 })),
      levels.map(level => [
        shape("line", { class: "grid", x2: across, y1: toY(level), y2: toY(level) }),
        shape("text", { x: -6, y: toY(level) + 4, "text-anchor": "end" }, brief(level)),
      ]),
      ticks(x0, x1, Math.max(3, across / 48)).map(value => [
        shape("line", { class: "axis", x1: toX(value), x2: toX(value), y1: up, y2: up + 4 }),
        shape("text", { x: toX(value), y: up + 16, "text-anchor": "middle" }, brief(value)),
      ]),
      shape("line", { class: "axis", x2: across, y1: up, y2: up }),
      shape("g", { "clip-path": `url(#${clip})` }, marks.map(mark => shapesOf(mark, toX, toY, up))),
      ruleShapes(rules, toX, across, up)));
}

/** Each label once. A rule carries its own. */
export function legendOf(marks) {
  const named = marks.filter(mark => mark.label && mark.kind !== "rule");
  return named.length > 0 && legend([...new Map(named.map(mark => [mark.label, `${mark.kind} ${hueOf(mark)}`]))]);
}

/** A figure that redraws when its width changes. Given the width in advance, it is drawn at once. */
export function chart(content, height, knownWidth = 0, hasLegend = true) {
  const plot = element("div");
  let drawnWidth = 0;
  const draw = width => width > 0 && width !== drawnWidth && fill(plot, drawing(content, drawnWidth = width, height));
  plot.style.height = `${height}px`;
  draw(knownWidth);
  new ResizeObserver((_, observer) => plot.isConnected ? draw(plot.clientWidth) : observer.disconnect()).observe(plot);
  return element("figure", { class: "chart" }, hasLegend && legendOf(content.marks), plot);
}
