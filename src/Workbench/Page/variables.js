// A list of inputs to tick, each with its limits: the form that the design and the uncertainty panels share.

import { element, fill } from "./dom.js";
import { edit, isNumeric, on, state, valueOf } from "./state.js";
import { tidy } from "./numbers.js";

/** A starting range about an input's value, which the user is meant to correct. */
export function rangeAbout(field, share) {
  const given = Number(state.answer?.used[field.key] ?? valueOf(field.key)), value = Number.isFinite(given) ? given : field.min;
  const reach = share * Math.abs(value) || share * (field.max - field.min);
  const [low, high] = field.kind === "count"
    ? [Math.floor(value - reach), Math.ceil(value + reach)]
    : [Math.min(value, tidy(value - reach, 4)), Math.max(value, tidy(value + reach, 4))];
  return [Math.max(field.min, low), tidy(value, 7), Math.min(field.max, high)];
}

export const limitBox = (field, word, text, change) => element("label", {}, word,
  element("input", { value: text, "aria-label": `${field.name}, ${word}`, onchange: ({ target }) => change(target.value.trim()) }));

/**
 * Keeps a section of the draft in step with the form.
 * suggested() gives the keys to offer, start(field) an entry's first texts, and editor(field, texts, save) its controls.
 */
export function variableList(form, section, { suggested, start, editor, tickAtFirst }) {
  const list = form.querySelector(".variables"), menu = form.querySelector(".adder select"), rows = new Map();
  let isNew, offered;

  function add(key) {
    const field = state.fields.get(key);
    let texts = state.draft[section][key];
    const limits = element("div", { class: "limits" });
    const tick = element("input", { type: "checkbox", checked: texts != null, onchange: () => apply() });
    const save = changed => edit(section, key, texts = changed);
    function apply() {
      texts ??= tick.checked ? start(field) : null;
      edit(section, key, tick.checked ? texts : null);
      fill(limits, tick.checked && editor(field, texts, save));
    }
    const name = element("span", {}, field.name, " ", element("span", { class: "unit" }, field.unit));
    const node = list.appendChild(element("div", { class: "variable", "data-key": key }, element("label", {}, tick, name), limits));
    rows.set(key, { node, tick });
    apply();
    return tick;
  }

  function refresh() {
    if (!state.answer) return;
    const isEmpty = Object.keys(state.draft[section]).length === 0, wanted = suggested();
    for (const [key, { node, tick }] of rows) {
      if (!tick.checked && !(key in state.answer.used)) {
        node.remove();
        rows.delete(key);
      }
    }
    for (const key of wanted.filter(key => !rows.has(key))) {
      const tick = add(key);
      if (isNew && isEmpty && tickAtFirst) tick.click();
    }
    isNew = false;
    const others = Object.keys(state.answer.used)
      .filter(key => !rows.has(key) && !(key in state.draft.ties) && isNumeric(state.fields.get(key)));
    if (others.join() === offered) return;
    offered = others.join();
    fill(menu, element("option", { value: "" }, "Another input…"),
      others.map(key => element("option", { value: key }, state.fields.get(key).name)));
  }

  form.querySelector(".adder button").addEventListener("click", () => {
    if (!menu.value) return menu.focus();
    const tick = add(menu.value);
    tick.click();
    tick.focus();
    refresh();
  });
  on("opened", () => {
    [isNew, offered] = [true, null];
    rows.clear();
    fill(list);
    Object.keys(state.draft[section]).forEach(add);
  });
  on("answered", refresh);
}
