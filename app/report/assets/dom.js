// Elements and number formats. Users' text only ever enters the page as text nodes.

const byId = (id) => document.getElementById(id);
const readData = () => JSON.parse(byId("data").textContent);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const show = (parent, ...children) => parent.replaceChildren(
  fill(document.createDocumentFragment(), {}, children));

const FRACTIONAL = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

function number(value) {
  if (value === null || value === undefined) return "–";
  return (Math.abs(value) >= 1000 ? WHOLE : FRACTIONAL).format(value);
}

const percent = (ratio) => (ratio === null ? "–" : `${number(Math.round(ratio * 1000) / 10)}%`);
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

// An availability, with three digits of what it lacks to 100%.
function nines(availability) {
  if (availability === null || availability === undefined) return "–";
  const decimals = Math.min(Math.ceil(-Math.log10(1 - availability)), 13);
  return `${Number((100 * availability).toFixed(decimals))}%`;
}

const objectiveFormat = (name) => (name === "max_link_utilization" ? percent : number);
const largest = (values, floor = 0) => values.reduce((a, b) => Math.max(a, b), floor);
const smallest = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);

const VNF_COLOURS = [
  "#6d4fd1", "#e0559b", "#2f7de1", "#8c5a2b", "#12a5b8", "#7a8f1e", "#a23b72", "#5b6b7f",
];
const vnfColour = (vnf) => VNF_COLOURS[vnf % VNF_COLOURS.length];

// Evenly spaced from 0% to 100%, as in the legend's gradient.
const LOAD_COLOURS = [[126, 182, 217], [42, 157, 143], [226, 178, 30], [238, 118, 35], [193, 18, 31]];

function loadColour(ratio) {
  const place = Math.min(Math.max(ratio, 0), 0.9999) * (LOAD_COLOURS.length - 1);
  const [low, high] = LOAD_COLOURS.slice(Math.floor(place));
  return `rgb(${low.map((part, i) => Math.round(part + (high[i] - part) * (place % 1)))})`;
}

const hint = (text) => html("p", { class: "muted" }, text);
const joined = (items) => items.map((item, i) => [i > 0 && ", ", item]);
const someOf = (items, most = 12) =>
  [joined(items.slice(0, most)), items.length > most && ` and ${number(items.length - most)} more`];

// A pick is the fields of the address, such as {demand: "d7"}.
const pickLink = (pick, text) => html("a", { href: `#${new URLSearchParams(pick)}` }, text);

const swatch = (colour) => html("i", { class: "swatch", style: { background: colour } });

function meter(ratio, background = loadColour(ratio)) {
  if (ratio === null) return "–";
  const bar = html("i", { style: { width: `${Math.min(ratio, 1) * 100}%`, background } });
  return html("span", { class: "meter" }, percent(ratio), html("span", {}, bar));
}

// Using all of a latency bound is no fault, so only an excess is red.
const boundMeter = (ratio) => meter(ratio, ratio > 1 + 1e-6 ? "var(--bad)" : "var(--accent)");
