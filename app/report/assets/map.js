// The network: links coloured by utilization, instances on their nodes, and the picked routes.

const MAP_MARGIN = 46;
const MAX_BOW = 72;

class NetworkMap {
  constructor(root, onPick) {
    Object.assign(this, { root, onPick, zoom: 1, shift: [0, 0], routes: [], focus: {} });
    this.layers = Object.fromEntries(
      ["links", "route", "nodes", "labels"].map((name) => [name, svg("g", { class: name })]));
    root.append(...Object.values(this.layers));
    this.listen();
    new ResizeObserver(() => this.network && this.draw()).observe(root);
  }

  update(network) {
    this.network = network;
    this.draw();
  }

  // `focus` may hold a node or a link to mark.
  highlight(routes, focus = {}) {
    Object.assign(this, { routes, focus });
    this.drawOverlay();
  }

  listen() {
    this.root.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey && this.zoom === 1) return; // leave the page its scrolling
      event.preventDefault();
      const box = this.root.getBoundingClientRect();
      this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, [event.clientX - box.left, event.clientY - box.top]);
    }, { passive: false });
    this.root.addEventListener("pointerdown", () => { this.dragged = 0; });
    this.root.addEventListener("click", (event) => this.dragged > 4 && event.stopPropagation(), { capture: true });
    this.root.addEventListener("pointermove", (event) => {
      if (!event.buttons || this.zoom === 1) return;
      this.dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
      this.shift = [this.shift[0] + event.movementX, this.shift[1] + event.movementY];
      this.drawOverlay();
    });
  }

  zoomBy(factor, centre = this.size.map((length) => length / 2)) {
    const zoom = Math.min(Math.max(this.zoom * factor, 1), 40);
    this.shift = centre.map((at, i) => (zoom === 1 ? 0 : at - ((at - this.shift[i]) * zoom) / this.zoom));
    this.zoom = zoom;
    this.drawOverlay();
  }

  // Pixels at zoom 1. A real map is stretched the least to fill the frame.
  fit() {
    const { nodes, basis } = this.network;
    const box = this.root.getBoundingClientRect();
    this.size = [box.width, box.height];
    const lows = [0, 1].map((i) => smallest(nodes.map((node) => node.at[i])));
    const spans = [0, 1].map((i) => largest(nodes.map((node) => node.at[i])) - lows[i]);
    let scales = spans.map((span, i) => (this.size[i] - 2 * MAP_MARGIN) / Math.max(span, 1e-9));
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
      class: link.peak ? null : "idle",
      stroke: loadColour(link.peak),
      "stroke-width": (1.3 + (3.5 * link.peak) / busiest) * Math.max(this.crowding, 0.65),
      "stroke-opacity": this.crowding < 0.5 && link.peak ? 0.5 + (0.5 * link.peak) / busiest : null,
      "stroke-dasharray": link.directed && "9 3",
      onclick: () => this.onPick({ link }),
    }, svg("title", {}, describeLink(link)))));
    this.marks = new Map(this.network.nodes.map((node) => [node, this.nodeMark(node)]));
    show(this.layers.nodes, [...this.marks].sort(([a], [b]) => this.radius(a) - this.radius(b)).map(([, mark]) => mark));
    this.drawOverlay();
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
    return svg("g", { onclick: () => this.onPick({ node }) }, svg("title", {}, describeNode(node)),
      svg("circle", { class: count ? "site" : node.hosts ? "host" : "router", r }), slices,
      count > 0 && svg("text", { "font-size": r * (count > 99 ? 0.6 : 0.8), dy: "0.36em" }, count));
  }

  drawOverlay() {
    const { link, node } = this.focus;
    const onRoute = new Set([...this.routes.flatMap((route) => route.path), ...(this.focus.ends ?? [])]);
    if (link) onRoute.add(link.source).add(link.target);
    if (node) onRoute.add(node);
    this.root.classList.toggle("dimmed", onRoute.size > 0 && !node);
    this.root.classList.toggle("zoomed", this.zoom > 1);
    this.layers.links.setAttribute("transform", `translate(${this.shift}) scale(${this.zoom})`);
    for (const [each, mark] of this.marks) {
      mark.setAttribute("transform", `translate(${this.screen(each)})`);
      mark.classList.toggle("lit", onRoute.has(each));
    }
    const hops = this.routes.flatMap((route) => route.links.map((hop, i) => this.hopMark(hop, route.path[i])));
    if (link) hops.push(this.hopMark(link, link.directed && link.source));
    show(this.layers.route, hops.map((hop) => hop.line), hops.map((hop) => hop.arrow));
    const badges = this.stepBadges();
    show(this.layers.labels, nodeLabels(this, onRoute, badges), badges.map(({ x, y, step }) =>
      svg("g", { class: "step", transform: `translate(${x} ${y})` },
        svg("circle", { r: 9.5, fill: vnfColour(step.vnf.index) }), svg("text", { dy: "0.36em" }, step.order))));
  }

  hopMark(link, from) {
    const curve = this.curve(link, this.zoom, this.shift);
    if (from === link.target) curve.reverse();
    const d = curvePath(curve);
    // Past the middle, so that the arrows of a link passed both ways stay apart.
    const [at, ahead] = [pointOn(curve, 0.6), pointOn(curve, 0.61)];
    const angle = (Math.atan2(ahead[1] - at[1], ahead[0] - at[0]) * 180) / Math.PI;
    return {
      line: [svg("path", { class: "hop", d }), svg("path", { class: "core", d, stroke: loadColour(link.peak) })],
      arrow: from && svg("path", { class: "arrow", d: "M-7 -8L9 0L-7 8Z", transform: `translate(${at}) rotate(${angle})` }),
    };
  }

  // Numbered badges above the nodes where the picked demand meets its VNFs.
  stepBadges() {
    const badges = new Map();
    for (const step of this.routes.flatMap((route) => route.steps)) {
      if (!badges.has(step.node)) badges.set(step.node, new Map());
      badges.get(step.node).set(`${step.order} ${step.vnf.index}`, step);
    }
    return [...badges].flatMap(([node, steps]) => [...steps.values()].map((step, i) => {
      const [x, y] = this.screen(node);
      return { step, x: x + (i - (steps.size - 1) / 2) * 20, y: y - this.radius(node) - 13, dx: 10, dy: 10 };
    }));
  }
}

const curvePath = ([start, control, end]) => `M${start}Q${control} ${end}`;

const pointOn = ([start, control, end], t) =>
  [0, 1].map((i) => (1 - t) ** 2 * start[i] + 2 * t * (1 - t) * control[i] + t ** 2 * end[i]);

function describeLink(link) {
  const arcs = link.arcs.map((arc) =>
    `${arc.source.id} → ${arc.target.id}: ${number(arc.load)} Mbit/s, ${percent(arc.utilization)}`);
  return [`${link.id}: ${number(link.capacity)} Mbit/s, ${number(link.latency)} ms`, ...arcs].join("\n");
}

const describeNode = (node) => [node.id,
  ...node.resources.map(({ name, used, amount }) => `${name}: ${number(used)} of ${number(amount)}`),
  ...countByVnf(node.instances).map(([vnf, count]) => `${count} × ${vnf.id}`)].join("\n");
