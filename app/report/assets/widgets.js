// Colours, and the small parts that panels and tables are made of.

import { html } from "./dom.js";
import { number, percent } from "./format.js";

const VNF_COLOURS = [
  "#6d4fd1", "#e0559b", "#2f7de1", "#8c5a2b", "#12a5b8", "#7a8f1e", "#a23b72", "#5b6b7f",
];
export const vnfColour = (vnf) => VNF_COLOURS[vnf % VNF_COLOURS.length];

// Evenly spaced from 0% to 100%, as in the legend's gradient.
const LOAD_COLOURS = [[126, 182, 217], [42, 157, 143], [226, 178, 30], [238, 118, 35], [193, 18, 31]];

export function loadColour(ratio) {
  const place = Math.min(Math.max(ratio, 0), 0.9999) * (LOAD_COLOURS.length - 1);
  const [low, high] = LOAD_COLOURS.slice(Math.floor(place));
  return `rgb(${low.map((part, i) => Math.round(part + (high[i] - part) * (place % 1)))})`;
}

export const hint = (text) => html("p", { class: "muted" }, text);
export const joined = (items) => items.map((item, i) => [i > 0 && ", ", item]);
export const someOf = (items, most = 12) =>
  [joined(items.slice(0, most)), items.length > most && ` and ${number(items.length - most)} more`];

// A pick is the fields of the address, such as {demand: "d7"}.
export const pickLink = (pick, text) => html("a", { href: `#${new URLSearchParams(pick)}` }, text);

const swatch = (colour) => html("i", { class: "swatch", style: { background: colour } });

export function meter(ratio, background = loadColour(ratio)) {
  if (ratio === null) return "–";
  const bar = html("i", { style: { width: `${Math.min(ratio, 1) * 100}%`, background } });
  return html("span", { class: "meter" }, percent(ratio), html("span", {}, bar));
}

// Using all of a latency bound is no fault, so only an excess is red.
export const boundMeter = (ratio) => meter(ratio, ratio > 1 + 1e-6 ? "var(--bad)" : "var(--accent)");

export const vnfName = (vnf) => html("span", { class: "vnf" }, swatch(vnfColour(vnf.index)), vnf.id);

export const facts = (pairs) => html("dl", {}, pairs.filter(Boolean).map(([term, value]) =>
  [html("dt", {}, term), html("dd", {}, value)]));
