// The report of one placement. The pick is held by id, so that it outlives a refresh.

class PlacementPage {
  constructor() {
    this.map = new NetworkMap(byId("map"), (pick) => this.pick(pick));
    this.chooser = new Table(byId("chooser"), {
      pageSize: 13, sortBy: BOUND_COLUMN.title, onPick: (demand) => this.pick({ demand }),
    });
    this.tables = new Map();
    byId("zoom-in").onclick = () => this.map.zoomBy(1.6);
    byId("zoom-out").onclick = () => this.map.zoomBy(1 / 1.6);
    byId("clear").onclick = () => this.pick({});
    addEventListener("keydown", (event) => event.key === "Escape" && this.pick({}));
    addEventListener("hashchange", () => this.showPick());
  }

  update(data) {
    this.data = data;
    this.network = readNetwork(data);
    this.map.update(this.network);
    show(byId("vnf-legend"), this.network.instances.length > 0 && html("span", { class: "muted" }, "Instances"),
      countByVnf(this.network.instances).map(([vnf, count]) =>
      html("span", {}, vnfName(vnf), html("span", { class: "muted" }, `×${number(count)}`))));
    this.showPick();
    this.showProgress();
    this.sheets = placementSheets(this.network, data);
    this.showSheet(this.sheetTitle);
  }

  // The address carries the pick (#demand=d7), so that it can be sent to a colleague.
  pick(pick) {
    location.hash = new URLSearchParams(Object.entries(pick).map(([kind, { id }]) => [kind, id])).toString() || "all";
    this.showPick();
  }

  showPick() {
    const wanted = new URLSearchParams(location.hash.slice(1));
    const [demand, node, link] = ["demand", "node", "link"].map((kind) =>
      this.network[`${kind}s`].find(({ id }) => id === wanted.get(kind)));
    const refusal = this.data.unserved.find((row) => row.demand === demand?.id)?.detail;
    show(byId("detail"),
      (demand && inspectDemand(demand, refusal)) ?? (node && inspectNode(node)) ?? (link && inspectLink(link))
      ?? [html("h3", {}, "Demands"), html("p", { class: "muted" }, "Pick one to see its route, or click the map.")]);
    this.map.highlight(demand?.routes ?? [], demand ? { ends: [...demand.source.chosen, ...demand.target.chosen] } : { node, link });
    const listed = [...(node ?? link ?? this.network).demands];
    byId("clear").hidden = !(demand ?? node ?? link);
    byId("chooser").hidden = Boolean(demand) || !listed.length;
    this.chooser.update([
      textColumn("Demand", (row) => row.id),
      numberColumn("Mbit/s", (row) => row.mbps),
      listed.some((row) => row.limit) ? BOUND_COLUMN : numberColumn("Latency, ms", (row) => row.latency),
    ], listed);
  }

  showProgress() {
    const { history, seconds } = this.data;
    byId("progress").hidden = !history.length;
    const room = byId("charts").clientWidth;
    const width = Math.max(room / Math.min(history.length, 3) - 24, Math.min(room, 340));
    show(byId("charts"), history.map((series) =>
      html("div", { style: { width: `${width}px` } }, progressChart(series, seconds, width))));
  }

  showSheet(title) {
    const sheet = this.sheets.find((each) => each.title === title) ?? this.sheets[0];
    this.sheetTitle = title;
    show(byId("tabs"), this.sheets.map((each) => html("button", {
      role: "tab", "aria-selected": String(each === sheet), onclick: () => this.showSheet(each.title),
    }, each.title, html("span", { class: "muted" }, number(each.count ?? each.rows.length)))));
    if (!this.tables.has(sheet.title)) this.tables.set(sheet.title, this.newTable(sheet.title, sheet));
    const { root, table } = this.tables.get(sheet.title);
    if (!root.isConnected) show(byId("sheet"), root);
    table.update(sheet.columns, sheet.rows);
  }

  newTable(title, { sortBy }) {
    const picker = () => this.sheets.find((each) => each.title === title).pick;
    const onPick = picker() && ((row) => {
      this.pick(picker()(row));
      byId("network").scrollIntoView({ behavior: "smooth", block: "nearest" });
    });
    const root = html("div");
    return { root, table: new Table(root, { sortBy, onPick }) };
  }
}
