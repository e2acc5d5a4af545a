// Runs a panel's analysis on the server, with progress and a way to cancel, and shows its report.

import { byId, element, fill, messages } from "./dom.js";
import { ask, download, Refusal } from "./server.js";
import { edit, on, state } from "./state.js";
import { chart, legendOf } from "./chart.js";
import { table } from "./table.js";
import { reporting } from "./notice.js";

const POLL_MS = 120;

const card = (title, ...content) => element("section", { class: "card" }, title && element("h3", {}, title), content);

function chartCards(charts) {
  return element("div", { class: "pair" }, [...new Set(charts.map(each => each.title))].map(title => {
    const panels = charts.filter(each => each.title === title);
    return card(title, legendOf(panels.flatMap(panel => panel.marks)),
      element("div", { class: "charts" }, panels.map(panel => chart(panel, panels.length > 1 ? 180 : 280, 0, false))));
  }));
}

function report({ answer, notes, warnings, tables, charts }, actions) {
  return [
    card(null, element("p", { class: "answer", role: "status" }, answer), actions,
      notes.length > 0 && element("div", { class: "hint" }, notes.map(note => element("p", {}, note)))),
    charts.length > 0 && chartCards(charts),
    tables.map(each => card(each.title, table(each.columns, each.rows))),
    warnings.length > 0 && card("Warnings", messages([], warnings)),
  ];
}

function bindSettings(form, section) {
  const boxes = [...form.querySelectorAll(".settings input")], rest = element("p", { class: "hint" });
  form.querySelector(".settings").after(rest);

  // What a study sets without a box here still acts, so it is said.
  function showRest() {
    const settings = Object.entries(state.draft[section]).filter(([key]) => !boxes.some(box => box.name === key));
    const pairs = Object.entries(state.draft.correlations).map(([keys, texts]) => [`correlation of ${keys}`, texts]);
    const said = [...settings, ...pairs].map(([key, texts]) => `${key} = ${texts.join(", ")}`);
    fill(rest, said.length > 0 && `Also from the study: ${said.join("; ")}.`);
  }
  on("opened", showRest);
  on("edited", showRest);

  for (const box of boxes) {
    on("opened", () => {
      box.value = state.draft[section][box.name]?.join("; ") ?? "";
      box.checked = box.value.toLowerCase() === "true";
    });
    box.addEventListener("change", () => {
      if (box.type === "checkbox") return edit(section, box.name, box.checked ? ["true"] : null);
      const texts = ("list" in box.dataset ? box.value.split(";") : [box.value]).map(text => text.trim()).filter(Boolean);
      edit(section, box.name, texts.length > 0 ? texts : null);
    });
  }
}

/** The result is marked as outdated once a section that the analysis reads has changed. */
export function jobPanel(name, { varies, reads, action }) {
  const panel = byId(name), form = panel.querySelector("form"), start = form.querySelector(".primary");
  const bar = element("progress", { hidden: true, "aria-label": "Progress" }), status = element("span", { class: "hint" });
  const cancel = element("button", { type: "button", hidden: true, onclick: () => stop() }, "Cancel");
  const faults = form.appendChild(element("div", { role: "alert" })), outcome = panel.appendChild(element("div", { class: "outcome" }));
  start.after(cancel, bar, status);
  bindSettings(form, name);

  const question = () => JSON.stringify(reads.map(section => state.draft[section]));
  let running = null, answered = null;

  function stop() {
    if (!running) return;
    running.isStopped = true;
    if (running.id) fetch(`api/jobs/${running.id}`, { method: "DELETE", keepalive: true }).catch(() => {});
  }

  function markAge() {
    const isOutdated = answered != null && answered !== question();
    outcome.classList.toggle("outdated", isOutdated);
    if (!running && answered != null) fill(status, isOutdated && "The inputs have changed since the result below.");
  }

  function showProgress({ unit, done, total, seconds }) {
    if (total) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
    const count = total ? `${done.toLocaleString("en-US")} of ${total.toLocaleString("en-US")}` : done.toLocaleString("en-US");
    const time = total && done > 0 ? `about ${Math.ceil(seconds * (total - done) / done)} s left` : `${Math.floor(seconds)} s`;
    fill(status, done > 0 && `${count} ${unit}, `, time);
  }

  async function follow() {
    if (Object.keys(state.draft[varies]).length === 0) throw Refusal.of("Tick at least one input.");
    let job = await ask(name, state.draft);
    running.id = job.id;
    if (running.isStopped) stop();
    while (job.state === "running") {
      showProgress(job.progress);
      await new Promise(resolve => setTimeout(resolve, POLL_MS));
      job = await ask(`jobs/${job.id}`);
    }
    if (job.refusal) throw new Refusal(job.refusal);
    return job;
  }

  function show({ id, answer }, asked) {
    answered = asked;
    const used = () => { answered = question(); markAge(); };
    const save = () => reporting(download(`jobs/${id}/report`, null, `${name}-report.html`));
    fill(outcome, report(answer, element("div", { class: "actions" },
      action?.(answer, used), element("button", { onclick: save }, "Download this report"))));
    outcome.firstChild.scrollIntoView({ block: "center" });
  }

  function setRunning(job) {
    running = job;
    if (!job && document.activeElement === cancel) start.focus();
    start.ariaDisabled = String(job != null);
    cancel.hidden = bar.hidden = job == null;
    fill(status);
  }

  form.addEventListener("submit", async event => {
    event.preventDefault();
    if (running) return;
    const [draft, asked] = [state.draft, question()];
    fill(faults);
    setRunning({});
    const job = await follow().catch(refusal => { if (draft === state.draft) fill(faults, messages(refusal.errors)); });
    setRunning(null);
    if (draft !== state.draft) return;
    if (job?.answer) show(job, asked);
    markAge();
    if (job?.state === "cancelled") fill(status, "Cancelled.");
  });
  addEventListener("pagehide", stop);
  on("edited", markAge);
  on("opened", () => {
    stop();
    answered = null;
    [outcome, faults, status].forEach(node => fill(node));
  });
}
