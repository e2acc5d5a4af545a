// Opens a model, an example, the study of the command line or a file.

import { byId, element, fill } from "./dom.js";
import { ask, Refusal } from "./server.js";
import { open } from "./state.js";
import { notify, reporting } from "./notice.js";

let latest = 0, mostBytes;

async function openSource(source) {
  const turn = ++latest;
  const opened = await ask("open", source);
  if (turn !== latest) return;
  if (opened.hasPricedChanges) opened.draft[""].priced ??= ["true"];
  else delete opened.draft[""].priced;
  open(opened.draft, new Map(opened.fields.map(field => [field.key, field])));
  notify([], source.example ? [] : opened.warnings);
  byId("bench").hidden = false;
}

/** Files from Windows are often UTF-16 or Windows-1252. */
function decode(bytes) {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function openFile([file, ...others]) {
  if (!file) return;
  if (others.length > 0) throw Refusal.of("Drop one file at a time. For a study with a base, start with \"geotherm serve FILE\".");
  if (file.size > mostBytes) throw Refusal.of(`${file.name} is larger than the limit of ${mostBytes >> 10} kB.`);
  await openSource({ name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) });
}

function acceptFiles() {
  byId("browse").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", ({ target }) => reporting(openFile([...target.files])).then(() => target.value = ""));
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, event => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") reporting(openFile([...event.dataTransfer.files]));
    });
  }
}

export async function startSources() {
  const { launched, models, examples, requestBytes } = await ask("sources");
  mostBytes = requestBytes;
  const option = (source, label) => element("option", { value: JSON.stringify(source) }, label);
  const menu = fill(byId("source"),
    launched != null && element("optgroup", { label: "From the command line" }, option({}, launched)),
    models.map(model => element("optgroup", { label: model },
      examples.filter(example => example.model === model).map(example => option({ example: example.name }, example.title)),
      option({ model }, `${model} defaults`))));

  // Opening discards the edits, so it takes a button: the arrow keys alone change a menu's value.
  const openChosen = () => openSource(JSON.parse(menu.value));
  byId("open").addEventListener("click", () => reporting(openChosen()));
  acceptFiles();
  await openChosen();
}
