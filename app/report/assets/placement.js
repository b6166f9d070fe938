// The report of one placement. The pick is held by id, so that it outlives a refresh.

import { progressChart } from "./chart.js";
import { byId, html, show } from "./dom.js";
import { failurePick } from "./failures.js";
import { number } from "./format.js";
import { NetworkMap } from "./map.js";
import { countByVnf, readNetwork } from "./network.js";
import { VIEWS, pickedScene, viewsOf } from "./scenes.js";
import { placementSheets } from "./sheets.js";
import { Table } from "./table.js";
import { mapKey } from "./traces.js";
import { vnfName } from "./widgets.js";

export class PlacementPage {
  constructor() {
    this.map = new NetworkMap(byId("map"), (kind, id) =>
      this.pick(this.view === "failures" ? failurePick(kind, id) : { [kind]: id }));
    this.tables = new Map();
    byId("zoom-in").onclick = () => this.map.zoomBy(1.6);
    byId("zoom-out").onclick = () => this.map.zoomBy(1 / 1.6);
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
    const view = this.view === viewsOf(this.network)[0] ? {} : { view: this.view };
    location.hash = new URLSearchParams({ ...view, ...pick }).toString() || "all";
    byId("detail").parentElement.scrollTop = 0;
    this.showPick();
  }

  showPick() {
    const wanted = new URLSearchParams(location.hash.slice(1));
    const views = viewsOf(this.network);
    const view = wanted.has("failure") ? "failures" : wanted.get("view");
    this.view = views.includes(view) ? view : views[0];
    const picked = pickedScene(wanted, this.network, this.data.unserved);
    const { detail, marks = {}, list, back } = picked ?? VIEWS[this.view].overview(this.network);
    show(byId("views"), !picked && views.map((each) => html("button", {
      "aria-pressed": String(each === this.view), onclick: () => this.pick({ view: each }),
    }, VIEWS[each].title)));
    Object.assign(byId("clear"), {
      hidden: !picked, textContent: `‹ ${back?.title ?? `All ${this.view}`}`, onclick: () => this.pick(back?.pick ?? {}),
    });
    show(byId("detail"), detail);
    this.map.highlight(marks);
    show(byId("key"), mapKey(marks, this.map.traces));
    byId("chooser").hidden = !list?.rows.length;
    if (list) this.showTable(byId("chooser"), list.key, list, 12);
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
    this.showTable(byId("sheet"), sheet.title, sheet);
  }

  // Each table keeps its order, filter and page while another is shown.
  showTable(parent, key, { columns, rows, sortBy, pick }, pageSize) {
    if (!this.tables.has(key)) {
      const onPick = pick && ((row) => {
        this.pick(pick(row));
        byId("network").scrollIntoView({ behavior: "smooth", block: "nearest" });
      });
      const root = html("div");
      this.tables.set(key, { root, table: new Table(root, { sortBy, onPick, pageSize }) });
    }
    const { root, table } = this.tables.get(key);
    if (!root.isConnected) show(parent, root);
    table.update(columns, rows);
  }
}
