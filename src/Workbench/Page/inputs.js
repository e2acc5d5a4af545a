// The form: every parameter of the model in its group, shown when the case uses it or the search finds it.

import { byId, element, fill } from "./dom.js";
import { on, state } from "./state.js";
import { FieldRow } from "./field.js";

const search = byId("search"), showIdle = byId("show-idle");
let groups = [];

function build() {
  search.value = "";
  const byGroup = new Map();
  for (const field of state.fields.values()) byGroup.set(field.group, [...byGroup.get(field.group) ?? [], new FieldRow(field)]);

  // The groups with design variables come first, since they are the ones to play with.
  const hasDesign = ([, rows]) => rows.some(row => row.field.usual);
  groups = [...byGroup].sort((a, b) => hasDesign(b) - hasDesign(a)).map(([name, rows]) => ({
    rows, node: element("details", { class: "group", open: true }, element("summary", {}, name), rows.map(row => row.node)),
  }));
  fill(byId("groups"), groups.map(group => group.node));
  byId("groups").parentElement.scrollTop = 0;
  refresh();
}

function refresh() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const { rows, node } of groups) {
    for (const row of rows) {
      const isWanted = words.length > 0 ? words.every(word => row.words.includes(word)) : showIdle.checked || row.isInCase;
      const isShown = isWanted || row.node.contains(document.activeElement);
      row.node.hidden = !isShown;
      if (isShown) row.refresh();
    }
    node.hidden = rows.every(row => row.node.hidden);
  }
  byId("groups").classList.toggle("searching", words.length > 0);
  byId("no-match").hidden = words.length === 0 || groups.some(group => !group.node.hidden);
}

/** Brings an input into view, and gives it the keyboard. */
export function reveal(key) {
  search.value = "";
  refresh();
  const row = groups.flatMap(group => group.rows).find(row => row.field.key === key);
  row.node.parentElement.open = true;
  row.focus();
}

search.addEventListener("input", () => {
  groups.forEach(group => group.node.open = true);
  refresh();
});
showIdle.addEventListener("change", refresh);
addEventListener("keydown", event => {
  if (event.key !== "/" || event.target.matches("input:not([type=range], [type=checkbox]), select")) return;
  event.preventDefault();
  search.select();
  search.focus();
});
on("opened", build);
on("answered", refresh);
