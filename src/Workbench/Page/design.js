// The panel that finds the best design.

import { byId, element } from "./dom.js";
import { edit, isNumeric, state } from "./state.js";
import { limitBox, rangeAbout, variableList } from "./variables.js";
import { jobPanel } from "./job.js";

function editor(field, texts, save) {
  if (!isNumeric(field)) return `among ${texts.join(", ").replaceAll("_", " ")}`;
  const limits = texts.slice(0, 2);
  return ["from", "to"].map((word, i) => limitBox(field, word, limits[i], text => {
    limits[i] = text;
    save([...limits]);
  }));
}

function start(field) {
  const [low, , high] = rangeAbout(field, 0.5);
  return (state.answer.usualDesign[field.key] ?? [low, high]).map(String);
}

const useButton = (design, used) => element("button", {
  class: "primary",
  onclick: () => {
    for (const [key, text] of Object.entries(design)) edit("inputs", key, [text]);
    used();
  },
}, "Use this design");

variableList(byId("optimize").querySelector("form"), "design",
  { suggested: () => Object.keys(state.answer.usualDesign), start, editor, tickAtFirst: true });

jobPanel("optimize", {
  varies: "design",
  reads: ["", "inputs", "as_given", "ties", "design", "uncertain", "optimize"],
  action: (answer, used) => answer.design && useButton(answer.design, used),
});
