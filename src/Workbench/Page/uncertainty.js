// The panel that samples the uncertain inputs.

import { byId, element, fill } from "./dom.js";
import { edit, on, state } from "./state.js";
import { limitBox, rangeAbout, variableList } from "./variables.js";
import { jobPanel } from "./job.js";

const SHAPES = { triangular: ["low", "likely", "high"], pert: ["low", "likely", "high"], uniform: ["low", "high"] };
const WRITTEN = "other", FIRST_SPREAD = 0.2, SUGGESTIONS = 4;

const start = field => [`triangular(${rangeAbout(field, FIRST_SPREAD).join(", ")})`];

/** A distribution that the boxes can show, or else null. */
function parse(text) {
  const [, shape, inside] = /^(triangular|pert|uniform)\(([^=()]*)\)$/.exec(text) ?? [];
  const values = inside?.split(",").map(value => value.trim());
  return shape && values.length === SHAPES[shape].length ? { shape, values } : null;
}

function editor(field, [text], save) {
  const keep = changed => save([text = changed]);
  const menu = element("select", { "aria-label": `${field.name}, distribution`, onchange: reshape },
    [...Object.keys(SHAPES), WRITTEN].map(shape => element("option", {}, shape)));

  function boxes() {
    if (menu.value === WRITTEN) {
      return element("input", {
        class: "long", value: text, "aria-label": `${field.name}, as written`, title: "Such as normal(50, 5) or lognormal(p10=2, p90=9)",
        onchange: ({ target }) => keep(target.value.trim()),
      });
    }
    const { shape, values } = parse(text);
    return SHAPES[shape].map((word, i) => limitBox(field, word, values[i], value => {
      values[i] = value;
      keep(`${shape}(${values.join(", ")})`);
    }));
  }

  function reshape() {
    if (menu.value !== WRITTEN) {
      const about = rangeAbout(field, FIRST_SPREAD), values = parse(text)?.values ?? about;
      const likely = menu.value === "uniform" ? [] : [values.length === 3 ? values[1] : about[1]];
      keep(`${menu.value}(${[values[0], ...likely, values.at(-1)].join(", ")})`);
    }
    fill(menu.parentElement, menu, boxes());
    menu.focus();
  }

  menu.value = parse(text)?.shape ?? WRITTEN;
  return [menu, boxes()];
}

// The inputs that matter most when the study is opened. Later rankings would make the list grow as sliders move.
let first = { draft: null, keys: [] };

function suggested() {
  if (first.draft !== state.draft || first.keys.length === 0) {
    const open = state.answer.tornado.map(swing => swing.key).filter(key => !(key in state.answer.usualDesign));
    first = { draft: state.draft, keys: open.slice(0, SUGGESTIONS) };
  }
  return first.keys.filter(key => key in state.answer.used);
}

// A correlation goes with either of its inputs.
on("edited", () => {
  const { correlations, uncertain } = state.draft;
  const loose = Object.keys(correlations).find(keys => !keys.split(", ").every(key => key in uncertain));
  if (loose) edit("correlations", loose, null);
});

variableList(byId("montecarlo").querySelector("form"), "uncertain", { suggested, start, editor });

jobPanel("montecarlo", { varies: "uncertain", reads: ["", "inputs", "as_given", "ties", "uncertain", "montecarlo"] });
