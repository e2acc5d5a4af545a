// Starts the page: each module wires up its own part.

import { byId } from "./dom.js";
import { download } from "./server.js";
import { state } from "./state.js";
import { reporting } from "./notice.js";
import { startSources } from "./sources.js";
import "./inputs.js";
import "./summary.js";
import "./case.js";
import "./design.js";
import "./uncertainty.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  chosen.focus();
}

tabs.forEach((tab, i) => {
  tab.addEventListener("click", () => select(tab));
  tab.addEventListener("keydown", event => {
    const next = { ArrowRight: (i + 1) % tabs.length, ArrowLeft: i - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    select(tabs.at(next));
  });
});

byId("to-warnings").addEventListener("click", () => {
  select(byId("tab-case"));
  byId("warnings-card").focus();
});

for (const [path, ending] of [["study", "toml"], ["report", "html"]]) {
  byId(`download-${path}`).addEventListener("click", () => {
    const name = state.draft[""].title[0].replace(/\.(txt|toml)$/i, "").toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 60);
    reporting(download(path, state.draft, `${name ?? path}.${ending}`));
  });
}

reporting(startSources());
