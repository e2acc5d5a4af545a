// The open study, and its latest answer. Views listen for "opened", "edited" and "answered".

import { ask } from "./server.js";

export const state = {
  /** By section and key, the texts of a study file. */
  draft: null,
  /** The model's parameters, by key. */
  fields: new Map(),
  /** The last case that the server could read. It stays while a later draft is refused. */
  answer: null,
  refusal: null,
  /** A draft, its fields and its answer, to compare against. */
  pinned: null,
};

const events = new EventTarget();
export const on = (name, listener) => events.addEventListener(name, () => listener());
export const announce = name => events.dispatchEvent(new Event(name));

export const isNumeric = field => field.kind === "number" || field.kind === "count";

/** The text of an input: as given, or else as the model derived it. */
export const valueOf = (key, { draft, answer } = state) =>
  draft.ties[key]?.[0] ?? draft.inputs[key]?.join(", ") ?? answer?.used[key];

export function open(draft, fields) {
  Object.assign(state, { draft, fields, answer: null, refusal: null });
  announce("opened");
  evaluate();
}

/** Sets a key of a section to a list of texts, or with null removes it. */
export function edit(section, key, texts) {
  if (section === "inputs") keepAsGiven(key);
  if (texts) state.draft[section][key] = texts;
  else delete state.draft[section][key];
  if (section === "inputs") delete state.draft.ties[key];
  if (["", "inputs"].includes(section)) evaluate();
  announce("edited");
}

// A number that moves departs from the case as given. Another option makes another case, which has nothing to depart from.
function keepAsGiven(key) {
  const { draft, fields, answer } = state;
  if (!draft[""].priced || !isNumeric(fields.get(key))) return;
  draft.as_given[key] ??= key in draft.ties ? [answer?.used[key] ?? "not given"] : draft.inputs[key] ?? ["not given"];
}

/** Makes the inputs as they stand the case as given. */
export function takeAsGiven() {
  state.draft.as_given = {};
  evaluate();
  announce("edited");
}

let isAsking = false, isBehind = false;

// One request is out at a time, and the next carries the latest draft. So answers come in order, and never queue up.
async function evaluate() {
  isBehind = true;
  if (isAsking) return;
  isAsking = true;
  document.body.ariaBusy = "true";
  while (isBehind) {
    isBehind = false;
    const asked = state.draft;
    const outcome = await ask("case", asked).then(answer => ({ answer, refusal: null }), refusal => ({ refusal }));
    if (asked === state.draft) {
      Object.assign(state, outcome);
      announce("answered");
    }
  }
  isAsking = false;
  document.body.ariaBusy = "false";
}
