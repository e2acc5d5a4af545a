// The panel that redraws as a slider moves.

import { byId, element, fill, messages } from "./dom.js";
import { tidy, withUnit } from "./numbers.js";
import { on, state, valueOf } from "./state.js";
import { breakdown, tornado } from "./bars.js";
import { chart } from "./chart.js";
import { table } from "./table.js";
import { reveal } from "./inputs.js";
import { pinnedValue } from "./summary.js";

const QUANTITIES = { "°C": "Temperature", "MW": "Power" };

function profileCharts(profiles, pinned) {
  return [...new Set(profiles.map(profile => profile.unit))].reverse().map(unit => {
    const own = profiles.filter(profile => profile.unit === unit);
    const marks = own.flatMap((profile, colour) => [
      ...pinned.filter(before => before.key === profile.key && before.unit === unit)
        .map(before => ({ kind: "dashed", colour, x: before.years, y: before.values })),
      { kind: "line", label: profile.name, colour, x: profile.years, y: profile.values },
    ]);
    if (marks.length > own.length) marks.push({ kind: "dashed", label: "Pinned", colour: 6, x: [], y: [] });
    const y = { label: withUnit(QUANTITIES[unit] ?? own[0].name, unit) };
    return chart({ x: { label: "Time from start-up (yr)" }, y, marks }, 160, byId("profiles").clientWidth);
  });
}

function changedInputs({ pinned, draft, fields }) {
  const given = [draft, pinned.draft].flatMap(each => [...Object.keys(each.inputs), ...Object.keys(each.ties)]);
  const shown = text => text && Number.isFinite(Number(text)) ? tidy(Number(text), 7) : text ?? "not used";
  return [...new Set(given)].map(key => [fields.get(key) ?? pinned.fields.get(key), valueOf(key, pinned), valueOf(key)])
    .filter(([, before, now]) => shown(before) !== shown(now))
    .map(([field, before, now]) => [field.name, String(shown(before)), String(shown(now)), field.unit]);
}

function outputTable({ outputs }, pinned) {
  const compared = output => pinned ? [pinnedValue(output), pinnedValue(output) == null ? null : output.value - pinnedValue(output)] : [];
  return table(["Output", "Key", "Value", ...pinned ? ["Pinned", "Change"] : [], "Unit"],
    outputs.map(output => [output.name, output.key, output.value, ...compared(output), output.unit]));
}

function draw(answer, pinned) {
  const scrolled = byId("tornado").querySelector(".rows")?.scrollTop ?? 0;
  byId("parts-card").hidden = answer.parts.length === 0;
  byId("profiles-card").hidden = answer.profiles.length === 0;
  fill(byId("profiles"), profileCharts(answer.profiles, pinned?.answer.profiles ?? []));
  fill(byId("parts"), breakdown(answer.parts, answer.cost, pinnedValue));
  fill(byId("outputs"), outputTable(answer, pinned));
  fill(byId("tornado"), tornado(answer.tornado, answer.cost, reveal));
  if (scrolled > 0) byId("tornado").querySelector(".rows").scrollTop = scrolled;
}

// Without a result the last charts stay, faded, so that the page does not jump under a moving slider.
function show() {
  const { answer, refusal, pinned } = state, isOk = !refusal && answer.status === "ok";
  byId("case").classList.toggle("outdated", !isOk);
  byId("case").inert = !isOk;
  if (isOk) draw(answer, pinned);
  const warnings = isOk ? answer.warnings : [], changes = pinned ? changedInputs(state) : [];
  byId("warnings-card").hidden = byId("to-warnings").hidden = warnings.length === 0;
  fill(byId("to-warnings"), `${warnings.length} warning${warnings.length === 1 ? "" : "s"}`);
  fill(byId("warnings"), messages([], warnings));
  byId("changes-card").hidden = changes.length === 0;
  fill(byId("changes"), table(["Input", "Pinned", "Now", "Unit"], changes));
}

on("opened", () => {
  for (const id of ["tornado", "parts", "profiles", "outputs"]) fill(byId(id), element("p", { class: "hint" }, "No result yet."));
});
on("answered", show);
