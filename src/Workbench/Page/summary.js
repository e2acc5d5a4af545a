// The strip that always shows the cost, or why there is none, and pins a case.

import { byId, element, fill } from "./dom.js";
import { readable, signed } from "./numbers.js";
import { announce, edit, on, open, state, takeAsGiven } from "./state.js";

const HEADLINE_KEYS = ["net_power", "power_sales", "heat_output", "capital_cost", "om_cost", "npv", "production_temperature"];

/** The pinned case's value of an output, if it has the same one. */
export const pinnedValue = ({ key, unit }) =>
  state.pinned?.answer.outputs.concat(state.pinned.answer.parts).find(output => output.key === key && output.unit === unit)?.value;

function change(output) {
  const before = pinnedValue(output);
  if (before == null) return state.pinned ? "not in the pinned case" : "";
  const gap = output.value - before, share = before > 0 ? ` (${signed(100 * gap / before, 2)}%)` : "";
  return gap === 0 ? "as pinned" : `${signed(gap, 3)}${share}`;
}

function show() {
  const { answer, refusal, pinned, draft } = state;
  const isOk = !refusal && answer?.status === "ok", hasFailed = !isOk && (refusal ?? answer) != null;
  fill(byId("title"), draft[""].title[0]);
  document.title = `${draft[""].title[0]} · Geotherm`;
  document.querySelector(".summary").classList.toggle("failed", hasFailed);
  fill(byId("cost-name"), isOk && answer.cost.key.toUpperCase());
  fill(byId("cost"), isOk ? readable(answer.cost.value) : refusal ? "No result" : answer ? "Infeasible" : "…");
  fill(byId("cost-unit"), isOk && answer.cost.unit);
  const before = isOk ? pinnedValue(answer.cost) : null;
  fill(byId("cost-change"), isOk && change(answer.cost),
    before != null && before !== answer.cost.value && ` against the pinned ${readable(before)}`);

  byId("verdict").hidden = !hasFailed;
  fill(byId("verdict"), hasFailed && (refusal?.errors.map(error => error.text).join(" ") ?? `This design cannot work: ${answer.reason}.`));
  byId("figures").hidden = hasFailed;
  const shown = isOk ? HEADLINE_KEYS.flatMap(key => answer.outputs.filter(output => output.key === key)) : [];
  fill(byId("figures"), shown.map(output => element("div", {},
    element("dt", {}, output.name),
    element("dd", {}, readable(output.value), " ", element("small", {}, output.unit)),
    pinned && element("dd", {}, change(output)))));

  byId("pricing").hidden = !draft[""].priced;
  byId("priced").checked = draft[""].priced?.[0] === "true";
  byId("take-as-given").hidden = !byId("priced").checked || Object.keys(draft.as_given).length === 0;
  byId("pin").hidden = pinned != null;
  byId("pin").disabled = !isOk;
  byId("restore").hidden = byId("unpin").hidden = pinned == null;
}

function pin(pinned, next) {
  state.pinned = pinned;
  announce("answered");
  byId(next).focus();
}

// While a request is out, the answer is not that of the draft.
const whenSettled = act => document.body.ariaBusy === "true" ? setTimeout(whenSettled, 10, act) : act();

byId("pin").addEventListener("click", () => whenSettled(() => {
  const { draft, fields, answer, refusal } = state;
  if (!refusal && answer.status === "ok") pin({ draft: structuredClone(draft), fields, answer }, "unpin");
}));
byId("priced").addEventListener("change", ({ target }) => edit("", "priced", [String(target.checked)]));
byId("take-as-given").addEventListener("click", () => {
  byId("priced").focus();
  takeAsGiven();
});
byId("unpin").addEventListener("click", () => pin(null, "pin"));
byId("restore").addEventListener("click", () => open(structuredClone(state.pinned.draft), state.pinned.fields));
on("opened", show);
on("answered", show);
