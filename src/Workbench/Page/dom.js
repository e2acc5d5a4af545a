// Builds elements. Text only ever becomes a text node, so nothing that a user writes is read as markup.

export const byId = id => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(node.style, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

/** Replaces the children of a node. Lists are flattened, and what is false or null is left out. */
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(child => child !== false && child != null));
  return node;
}

export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const legend = entries =>
  element("div", { class: "legend" }, entries.map(([label, look]) => element("span", {}, element("i", { class: look }), label)));

export const messages = (errors, warnings = []) => element("ul", { class: "messages" },
  errors.map(error => element("li", { class: "error" }, error.text)), warnings.map(warning => element("li", {}, warning.text)));
