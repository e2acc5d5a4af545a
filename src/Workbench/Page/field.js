// One input: its name and unit, a control that suits its kind, and for a number a slider.

import { element, fill } from "./dom.js";
import { brief, roundStep, tidy } from "./numbers.js";
import { edit, isNumeric, state, valueOf } from "./state.js";

const SLIDER_STEPS = 250;

/** Hard limits often span powers of ten, which would leave all sensible values on one pixel. */
function sliderRange({ min, max, kind, usual }, value) {
  const reach = Math.max(2 * Math.abs(value), usual ? usual[1] - value : 0, kind === "count" ? 8 : 0);
  const isWhole = reach === 0 || max - min <= 2 * reach;
  const [low, high] = isWhole ? [min, max] : [Math.max(min, value - reach), Math.min(max, value + reach)];
  const step = Math.max(kind === "count" ? 1 : 0, roundStep((high - low || 1) / SLIDER_STEPS));
  return { min: tidy(Math.ceil(low / step - 1e-9) * step), max: tidy(Math.floor(high / step + 1e-9) * step), step };
}

export class FieldRow {
  constructor(field) {
    const { key, name, unit, meaning, usedOnly } = this.field = field;
    this.words = [key, name, meaning, field.group, ...field.aliases].join(" ").toLowerCase();
    const limits = isNumeric(field) ? ` From ${brief(field.min)} to ${`${brief(field.max)} ${unit}`.trim()}.` : "";
    const about = `${key}: ${meaning}.${limits}${usedOnly && ` Used only ${usedOnly}.`}`;
    this.control = this.#control({ id: `input-${key}`, "aria-describedby": `about-${key} fault-${key}` });
    this.fault = element("p", { class: "fault", id: `fault-${key}`, hidden: true });
    this.node = element("div", { class: "field", "data-key": key },
      element("label", { for: `input-${key}`, title: about }, name, unit && [" ", element("span", { class: "unit" }, unit)]),
      this.control,
      element("button", {
        class: "reset", title: "Use the default", "aria-label": `Use the default of ${name}`,
        onclick: () => { this.control.focus(); this.#set(null); },
      }, "×"),
      isNumeric(field) && this.#track(),
      element("p", { class: "about", id: `about-${key}` }, about),
      this.fault);
  }

  get isGiven() { return this.field.key in state.draft.inputs || this.field.key in state.draft.ties; }

  get isUsed() { return this.field.key in (state.answer?.used ?? {}); }

  get isInCase() { return this.isGiven || this.isUsed; }

  focus() {
    this.node.scrollIntoView({ block: "center" });
    (this.slider && !this.track.hidden ? this.slider : this.control).focus({ preventScroll: true });
  }

  refresh() {
    const { key, kind, options } = this.field, text = valueOf(key);
    const fault = state.refusal?.errors.find(error => error.key === key)?.text;

    // A slider changes few rows, and touching the rest would lay out the whole form again.
    const shown = JSON.stringify([text, fault, this.isGiven, state.answer?.used[key], state.answer == null]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.node.classList.toggle("given", this.isGiven);
    this.node.classList.toggle("idle", state.answer != null && !this.isUsed);
    this.control.ariaInvalid = String(fault != null);
    this.fault.hidden = fault == null;
    this.fault.textContent = fault ?? "";

    if (kind === "switch") this.control.checked = text ? text === "true" : this.field.default === 1;
    else if (kind === "choice") this.control.selectedIndex = options.indexOf(text);
    else this.#showText(text ?? String(this.field.default ?? ""));
  }

  #showText(text) {
    const isPlain = text !== "" && Number.isFinite(Number(text));
    if (!this.isTyping) this.control.value = isPlain ? String(tidy(Number(text), 7)) : text;
    this.control.classList.toggle("long", !isPlain && text.length > 9);
    if (!this.slider) return;

    // A text with a unit has its number only once the server has read it.
    const value = Number(isPlain ? text : state.answer?.used[this.field.key]);
    this.track.hidden = !Number.isFinite(value) || this.field.key in state.draft.ties;
    if (this.track.hidden || value < this.field.min || value > this.field.max) return;
    if (!(value > this.range?.min - this.range?.step && value < this.range?.max + this.range?.step)) {
      Object.assign(this.slider, this.range = sliderRange(this.field, value));
      fill(this.track.firstChild, brief(this.range.min));
      fill(this.track.lastChild, brief(this.range.max));
    }
    this.slider.value = value;
    this.slider.ariaValueText = `${tidy(value, 7)} ${this.field.unit}`;
    this.slider.style.setProperty("--filled", `${100 * (value - this.range.min) / (this.range.max - this.range.min)}%`);
  }

  #set(text) {
    this.isTyping = false;
    this.shown = null;
    const texts = text && this.field.kind === "list" ? text.split(/\s*[,;]\s*/) : [text];
    edit("inputs", this.field.key, text ? texts : null);
    if (text) this.refresh();
  }

  #control(attributes) {
    const { kind, options, isEditable } = this.field;
    if (kind === "switch") {
      return element("input", { ...attributes, type: "checkbox", onchange: ({ target }) => this.#set(String(target.checked)) });
    }
    if (kind === "choice") {
      return element("select", { ...attributes, onchange: ({ target }) => this.#set(target.value) },
        options.map(option => element("option", { value: option }, option.replaceAll("_", " "))));
    }
    return element("input", {
      ...attributes, class: "value", spellcheck: "false", autocomplete: "off", readonly: !isEditable,
      placeholder: isEditable ? "auto" : "none",
      title: !isEditable && "The page cannot name a file. Give it to \"geotherm serve\" in a study, or with --set.",
      oninput: () => this.isTyping = true,
      onblur: () => this.isTyping = false,
      onchange: ({ target }) => this.#set(target.value.trim()),
    });
  }

  #track() {
    this.slider = element("input", { type: "range", "aria-label": this.field.name, oninput: ({ target }) => this.#set(target.value) });
    return this.track = element("div", { class: "track" }, element("span"), this.slider, element("span"));
  }
}
