// The network: links coloured by utilization, instances on their nodes, and the picked routes.

import { fill, show, svg } from "./dom.js";
import { nines, number, percent } from "./format.js";
import { listenToGestures } from "./gestures.js";
import { nodeLabels } from "./labels.js";
import { largest, smallest } from "./lists.js";
import { countByVnf } from "./network.js";
import { cross, curvePath, drawTraces, pointOn, tracesOf } from "./traces.js";
import { loadColour, vnfColour } from "./widgets.js";

const MAP_MARGIN = 46;
const MAX_BOW = 72;
const MAX_LIT_NODES = 12;
const MAX_ZOOM = 40;

export class NetworkMap {
  constructor(root, onPick) {
    Object.assign(this, { root, onPick, zoom: 1, shift: [0, 0] });
    this.layers = Object.fromEntries(
      ["links", "route", "nodes", "labels"].map((name) => [name, svg("g", { class: name })]));
    // A page that was saved from a browser comes with the map that was drawn then.
    root.replaceChildren(...Object.values(this.layers));
    listenToGestures(root, this);
    // On paper the drawing is scaled as it is.
    new ResizeObserver(() => this.network && !matchMedia("print").matches && this.draw()).observe(root);
  }

  update(network) {
    Object.assign(this, { network, picked: {}, traces: [], lit: new Set() });
    this.draw();
  }

  // All of `picked` is optional: `routes` by role, of one demand or of `many`; a `link`; `nodes`, with the
  // rest `undimmed` or not; the `candidates` of open ends; the `failed` parts; the `blamed` ones;
  // `tallies` of instances by node.
  highlight(picked) {
    Object.assign(this, { picked, traces: tracesOf(picked.routes ?? {}), lit: litNodes(picked) });
    this.drawOverlay();
  }

  zoomBy(factor, centre = this.size.map((length) => length / 2)) {
    const zoom = Math.min(Math.max(this.zoom * factor, 1), MAX_ZOOM);
    this.setView(zoom, centre.map((at, i) => at - ((at - this.shift[i]) * zoom) / this.zoom));
  }

  moveBy(step) {
    this.setView(this.zoom, this.shift.map((at, i) => at + step[i]));
  }

  // The frame never leaves the drawing, so the network cannot be pushed out of sight.
  setView(zoom, shift) {
    this.zoom = zoom;
    this.shift = shift.map((at, i) => Math.min(0, Math.max(at, this.size[i] * (1 - zoom))));
    this.drawOverlay();
  }

  // Brings what is picked into the frame, and zooms out only as far as that needs.
  reveal() {
    const nodes = [...this.lit];
    const isInside = (node) => this.screen(node).every((at, i) => at > MAP_MARGIN / 2 && at < this.size[i] - MAP_MARGIN / 2);
    if (nodes.every(isInside)) return;
    const spans = [0, 1].map((i) => [smallest, largest].map((end) => end(nodes.map((node) => this.places.get(node)[i]))));
    const fitting = spans.map(([low, high], i) => (this.size[i] - 2 * MAP_MARGIN) / (high - low));
    const zoom = Math.max(1, Math.min(this.zoom, ...fitting));
    this.setView(zoom, spans.map(([low, high], i) => (this.size[i] - (low + high) * zoom) / 2));
  }

  showAll() {
    this.leftView ??= [this.zoom, this.shift];
    this.setView(1, [0, 0]);
  }

  restoreView() {
    if (this.leftView) this.setView(...this.leftView);
    this.leftView = null;
  }

  // Pixels at zoom 1. A real map is stretched the least to fill the frame.
  fit() {
    const { nodes, basis } = this.network;
    const box = this.root.getBoundingClientRect();
    this.size = [box.width, box.height];
    this.root.setAttribute("viewBox", `0 0 ${this.size.join(" ")}`);
    const lows = [0, 1].map((i) => smallest(nodes.map((node) => node.at[i])));
    const spans = [0, 1].map((i) => largest(nodes.map((node) => node.at[i])) - lows[i]);
    let scales = spans.map((span, i) => Math.max(this.size[i] - 2 * MAP_MARGIN, 1) / Math.max(span, 1e-9));
    const stretch = { coordinates: 1.5, graph: 2.5, tiers: Infinity }[basis];
    scales = scales.map((scale) => Math.min(scale, smallest(scales) * stretch));
    this.places = new Map(nodes.map((node) => [node,
      node.at.map((at, i) => this.size[i] / 2 + (at - lows[i] - spans[i] / 2) * scales[i])]));
    this.crowding = Math.min(1, Math.max(0.3, Math.sqrt(30 / nodes.length)));
    this.mostInstances = largest(nodes.map((node) => node.instances.length), 1);
  }

  screen(node, zoom = this.zoom, shift = this.shift) {
    return this.places.get(node).map((at, i) => at * zoom + shift[i]);
  }

  // Parallel links, and links along one row of tiers, bow so that they do not hide each other.
  curve(link, zoom = 1, shift = [0, 0]) {
    const [[x1, y1], [x2, y2]] = [link.source, link.target].map((node) => this.screen(node, zoom, shift));
    const alongRow = this.network.basis === "tiers" && y1 === y2;
    const [nx, ny] = x1 < x2 || (x1 === x2 && y1 < y2) ? [y2 - y1, x1 - x2] : [y1 - y2, x2 - x1];
    const lane = Math.ceil(link.lane / 2) * (link.lane % 2 ? 1 : -1);
    const length = Math.hypot(nx, ny) || 1;
    const bow = lane * 0.14 + (alongRow ? Math.min(0.14, (MAX_BOW * zoom) / length) : 0);
    return [[x1, y1], [(x1 + x2) / 2 + nx * bow, (y1 + y2) / 2 + ny * bow], [x2, y2]];
  }

  draw() {
    this.fit();
    const links = [...this.network.links].sort((a, b) => a.peak - b.peak);
    const busiest = links.at(-1)?.peak || 1;
    show(this.layers.links, links.map((link) => svg("path", {
      d: curvePath(this.curve(link)),
      class: link.state ?? (link.peak ? null : "idle"),
      stroke: loadColour(link.peak),
      "stroke-width": (1.3 + (3.5 * link.peak) / busiest) * Math.max(this.crowding, 0.65),
      "stroke-opacity": this.crowding < 0.5 && link.peak ? 0.5 + (0.5 * link.peak) / busiest : null,
      "stroke-dasharray": link.directed && "9 3",
      onclick: () => this.onPick("link", link.id),
    }, svg("title", {}, describeLink(link)))));
    this.marks = new Map(this.network.nodes.map((node) => [node, this.nodeMark(node)]));
    show(this.layers.nodes, [...this.marks].sort(([a], [b]) => this.radius(a) - this.radius(b)).map(([, mark]) => mark));
    this.setView(this.zoom, this.shift);
  }

  radius(node) {
    const count = node.instances.length;
    if (!count) return (node.hosts ? 8 : 5.5) * Math.max(this.crowding, 0.4);
    return (13 + 5 * Math.sqrt(count / this.mostInstances)) * Math.max(this.crowding, 0.66);
  }

  // A ring with one slice per VNF type, around the number of instances.
  nodeMark(node) {
    const [r, count] = [this.radius(node), node.instances.length];
    let before = 0;
    const slices = countByVnf(node.instances).map(([vnf, share]) => {
      before += share;
      return svg("circle", {
        class: "slice", r: r * 0.83, pathLength: count, stroke: vnfColour(vnf.index), "stroke-width": r * 0.34,
        "stroke-dasharray": `${share} ${count - share}`, "stroke-dashoffset": share - before,
      });
    });
    return svg("g", { onclick: () => this.onPick("node", node.id) }, svg("title", {}, describeNode(node)),
      svg("circle", { class: count ? "site" : node.hosts ? "host" : "router", r }), slices,
      node.state === "drained" && svg("circle", { class: "drained", r: r + 4 }),
      node.state === "down" && cross([0, 0], Math.max(7, r)),
      count > 0 && svg("text", { "font-size": r * (count > 99 ? 0.6 : 0.8), dy: "0.36em" }, count));
  }

  drawOverlay() {
    const { link, failed, blamed, many, undimmed, candidates = [] } = this.picked;
    const curveOf = (each) => this.curve(each, this.zoom, this.shift);
    this.root.classList.toggle("dimmed", !undimmed && this.lit.size + this.traces.length > 0);
    this.root.classList.toggle("zoomed", this.zoom > 1);
    this.layers.links.setAttribute("transform", `translate(${this.shift}) scale(${this.zoom})`);
    for (const [each, mark] of this.marks) {
      mark.setAttribute("transform", `translate(${this.screen(each)})`);
      mark.classList.toggle("lit", this.lit.has(each));
    }
    const pickedLink = link ? [{ link, role: "route", entries: link.directed ? [link.source] : [], routes: 1, offset: 0 }] : [];
    const arrowScale = Math.min(1, Math.max(this.crowding ** 2 * this.zoom, 0.65));
    const blame = [blamed?.links.map((each) => svg("path", { class: "blamed", d: curvePath(curveOf(each)) })),
      blamed?.nodes.map((node) => svg("circle", { class: "blamed", r: this.radius(node) + 5, transform: `translate(${this.screen(node)})` }))];
    show(this.layers.route, blame, drawTraces([...this.traces, ...pickedLink], curveOf, many, arrowScale), candidates.map((node) =>
      svg("circle", { class: "candidate", r: this.radius(node) + 6, transform: `translate(${this.screen(node)})` })));
    const badges = this.badges();
    show(this.layers.labels, nodeLabels(this, this.lit, badges),
      badges.map(({ x, y, badge }) => fill(badge, { transform: `translate(${x} ${y})` }, [])),
      svg("g", { class: "outage" }, this.network.links.filter(isCut).map((each) => cross(pointOn(curveOf(each), 0.5), 7))),
      failed?.links.map((each) => cross(pointOn(curveOf(each), 0.5))),
      failed?.nodes.map((node) => cross(this.screen(node), Math.max(9, this.radius(node)))));
  }

  // Above the nodes: the picked demand's numbered steps, failed instances, and instances started and stopped.
  badges() {
    const { routes = {}, many, failed, tallies = [] } = this.picked;
    const rows = new Map();
    const add = (node, key, badge) => rows.set(node, (rows.get(node) ?? new Map()).set(key, badge));
    for (const role of many ? [] : ["route", "backup"]) {
      for (const step of (routes[role] ?? []).flatMap((route) => route.steps)) {
        add(step.node, `${role} ${step.order} ${step.vnf.index}`, stepBadge(step, role));
      }
    }
    for (const { node } of failed?.instances ?? []) add(node, "failed", svg("g", {}, cross([0, 0])));
    for (const [node, tally] of tallies) add(node, "tally", svg("text", { class: "name tally", dy: "0.6em" }, tally));
    return [...rows].flatMap(([node, row]) => [...row.values()].map((badge, i) => {
      const [x, y] = this.screen(node);
      return { badge, x: x + (i - (row.size - 1) / 2) * 20, y: y - this.radius(node) - 13, dx: 10, dy: 10 };
    }));
  }
}

// A link that is down with its node has no cross of its own.
const isCut = (link) => link.state === "down" && link.source.state !== "down" && link.target.state !== "down";

// A backup's steps are square.
function stepBadge({ vnf, order }, role) {
  const rx = role === "backup" ? 2 : 9.5;
  return svg("g", { class: "step" }, svg("rect", { x: -9.5, y: -9.5, width: 19, height: 19, rx, fill: vnfColour(vnf.index) }),
    svg("text", { dy: "0.36em" }, order));
}

// The nodes that stand out, and always get their names. The routes of many demands pass too many.
function litNodes({ routes = {}, nodes = [], candidates = [], tallies = new Map(), link, failed, blamed, many }) {
  const links = [...(link ? [link] : []), ...(failed?.links ?? [])];
  return new Set([
    ...nodes, ...links.flatMap((each) => [each.source, each.target]),
    ...(failed?.nodes ?? []), ...(failed?.instances ?? []).map((instance) => instance.node),
    ...[candidates, [...tallies.keys()], blamed?.nodes ?? []].filter((few) => few.length <= MAX_LIT_NODES).flat(),
    ...(many ? [] : Object.values(routes).flat().flatMap((route) => route.path)),
  ]);
}

function describeLink(link) {
  const arcs = link.arcs.map((arc) =>
    `${arc.source.id} → ${arc.target.id}: ${number(arc.load)} Mbit/s, ${percent(arc.utilization)}`);
  return [`${link.name}: ${number(link.capacity)} Mbit/s, ${number(link.latency)} ms`,
    ...arcs, ...describeExposure(link)].join("\n");
}

const describeNode = (node) => [node.id,
  ...node.resources.map(({ name, used, amount }) => `${name}: ${number(used)} of ${number(amount)}`),
  ...countByVnf(node.instances).map(([vnf, count]) => `${count} × ${vnf.id}`), ...describeExposure(node)].join("\n");

const describeExposure = ({ state, availability, risks }) => [
  state, availability !== undefined && `availability: ${nines(availability)}`, risks.length > 0 && `risks: ${risks.join(", ")}`,
].filter(Boolean);
