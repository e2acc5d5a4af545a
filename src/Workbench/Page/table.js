import { element } from "./dom.js";
import { readable } from "./numbers.js";

const textOf = cell => typeof cell !== "number" ? cell ?? "" : Number.isInteger(cell) ? cell.toLocaleString("en-US") : readable(cell);

/** Rows of texts and numbers. It scrolls, also from the keyboard, where it does not fit. */
export function table(columns, rows) {
  const looks = columns.map((_, i) => ({ class: rows.some(row => typeof row[i] === "number") && "number" }));
  return element("div", { class: "table", tabindex: 0 }, element("table", {},
    element("thead", {}, element("tr", {}, columns.map((column, i) => element("th", { ...looks[i], scope: "col" }, column)))),
    element("tbody", {}, rows.map(row => element("tr", {}, columns.map((_, i) => element("td", looks[i], textOf(row[i]))))))));
}
