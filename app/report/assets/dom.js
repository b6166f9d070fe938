// Making elements. Users' text only ever enters the page as text nodes.

export const byId = (id) => document.getElementById(id);
export const readData = () => JSON.parse(byId("data").textContent);

export function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const show = (parent, ...children) => parent.replaceChildren(
  fill(document.createDocumentFragment(), {}, children));

// fetch() refuses an address that carries a user and password, as the page's own may.
export const address = (relative) => new URL(relative, location.origin + location.pathname + location.search);
