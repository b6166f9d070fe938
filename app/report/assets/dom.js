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

// An element with a `data-key` hands the focus on to the one that takes its place.
export function show(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(fill(document.createDocumentFragment(), {}, children));
  if (key) focusOn(parent, key);
}

export function focusOn(parent, key) {
  const heir = [...parent.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
  heir?.focus({ preventScroll: true });
  return heir !== undefined && heir === document.activeElement;
}

// Makes `old` read like `fresh`, and keeps what is the same, with its focus, selection and scroll.
export function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeType !== Node.ELEMENT_NODE) {
    old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) old.setAttribute(name, value);
  const wanted = [...fresh.childNodes].filter((node) => !isBlank(node, fresh));
  for (const node of [...old.childNodes]) if (isBlank(node, old)) node.remove();
  for (const [place, node] of wanted.entries()) {
    const rest = [...old.childNodes].slice(place);
    // One without an id may stand only for the next in line.
    const found = (node.id ? rest : rest.slice(0, 1)).findIndex((each) => each.nodeName === node.nodeName && each.id === node.id);
    for (const skipped of rest.slice(0, Math.max(found, 0))) skipped.remove();
    if (found < 0) old.insertBefore(node, rest[0] ?? null);
    else patch(rest[found], node);
  }
  for (const surplus of [...old.childNodes].slice(wanted.length)) surplus.remove();
}

// White space between blocks, where it only gets in the way of matching them.
const isBlank = (node, parent) => node.nodeType === Node.TEXT_NODE && !node.data.trim() && !parent.matches("p, p *");
