// The report of one placement. The pick is held by id, so that it outlives a refresh.

import { progressChart } from "./chart.js";
import { byId, focusOn, html, show } from "./dom.js";
import { failurePick } from "./failures.js";
import { number } from "./format.js";
import { NetworkMap } from "./map.js";
import { countByVnf, readNetwork } from "./network.js";
import { VIEWS, pickedScene, viewsOf } from "./scenes.js";
import { placementSheets } from "./sheets.js";
import { Table, wholeTable } from "./table.js";
import { mapKey } from "./traces.js";
import { vnfName } from "./widgets.js";

export class PlacementPage {
  constructor() {
    this.map = new NetworkMap(byId("map"), (kind, id) =>
      this.pick(this.view === "failures" ? failurePick(kind, id) : { [kind]: id }));
    this.tables = new Map();
    byId("zoom-in").onclick = () => this.map.zoomBy(1.6);
    byId("zoom-out").onclick = () => this.map.zoomBy(1 / 1.6);
    byId("tabs").onkeydown = (event) => this.stepThroughTabs(event);
    addEventListener("keydown", (event) => event.key === "Escape" && this.pick({}));
    addEventListener("hashchange", () => location.hash !== this.shownHash && this.goToPick());
    addEventListener("beforeprint", () => this.prepareToPrint());
    addEventListener("afterprint", () => {
      show(byId("printed"));
      this.map.restoreView();
    });
  }

  update(data) {
    const isFirst = !this.data;
    this.data = data;
    this.network = readNetwork(data);
    this.sheets = placementSheets(this.network, data.tables);
    // Those who read a re-plan come for its actions.
    if (this.sheets[0]?.name === "actions" && byId("tables").nextElementSibling !== byId("network")) {
      byId("network").before(byId("tables"));
    }
    this.showSheet(this.sheetTitle);
    this.map.update(this.network);
    show(byId("vnf-legend"), this.network.instances.length > 0 && html("span", { class: "muted" }, "Instances"),
      countByVnf(this.network.instances).map(([vnf, count]) =>
      html("span", {}, vnfName(vnf), html("span", { class: "muted" }, `×${number(count)}`))));
    this.showProgress();
    if (isFirst) this.goToPick();
    else this.showPick();
  }

  // The address carries the pick (#demand=d7), so that it can be sent to a colleague.
  pick(pick) {
    const view = this.view === viewsOf(this.network)[0] ? {} : { view: this.view };
    location.hash = new URLSearchParams({ ...view, ...pick }).toString() || "all";
    this.goToPick();
  }

  goToPick() {
    const panel = byId("detail").parentElement;
    const hadFocus = panel.contains(document.activeElement);
    const { picked, chooser } = this.showPick();
    panel.scrollTop = 0;
    // The keyboard goes on from the way back, and on the way back from the row that it left.
    const keptFocus = panel.contains(document.activeElement) && document.activeElement.offsetParent;
    if (hadFocus && !keptFocus && !chooser?.focusPicked()) {
      (picked ? byId("clear") : byId("views").querySelector("[aria-pressed=true]")).focus({ preventScroll: true });
    }
    if (!picked) return;
    this.map.reveal();
    const { top, bottom } = byId("map").getBoundingClientRect();
    if (top < 0 || bottom > innerHeight) byId("map").scrollIntoView({ block: innerWidth > 900 ? "nearest" : "start" });
  }

  showPick() {
    this.shownHash = location.hash;
    const wanted = new URLSearchParams(location.hash.slice(1));
    const views = viewsOf(this.network);
    const view = wanted.has("failure") ? "failures" : wanted.get("view");
    this.view = views.includes(view) ? view : views[0];
    const picked = pickedScene(wanted, this.network);
    const { detail, marks = {}, list, back } = picked ?? VIEWS[this.view].overview(this.network);
    show(byId("views"), !picked && views.map((each) => html("button", {
      "aria-pressed": String(each === this.view), "data-key": each, onclick: () => this.pick({ view: each }),
    }, VIEWS[each].title)));
    Object.assign(byId("clear"), {
      hidden: !picked, textContent: `‹ ${back?.title ?? `All ${this.view}`}`, onclick: () => this.pick(back?.pick ?? {}),
    });
    show(byId("detail"), detail);
    this.map.highlight(marks);
    show(byId("key"), mapKey(marks, this.map.traces, this.network));
    byId("chooser").hidden = !list?.rows.length;
    return { picked, chooser: list && this.showTable(byId("chooser"), list.key, list, 12) };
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
    this.sheet = sheet;
    show(byId("tabs"), this.sheets.map((each) => html("button", {
      role: "tab", "aria-selected": String(each === sheet), "data-key": each.title, onclick: () => this.showSheet(each.title),
    }, each.title, html("span", { class: "muted" }, number(each.rows.length)))));
    this.showTable(byId("sheet"), sheet.title, sheet);
  }

  stepThroughTabs({ key }) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const { title } = this.sheets.at((this.sheets.indexOf(this.sheet) + step) % this.sheets.length);
    this.showSheet(title);
    focusOn(byId("tabs"), title);
  }

  // Each table keeps its order, filter and page while another is shown.
  showTable(parent, key, content, pageSize) {
    if (!this.tables.has(key)) {
      const entry = { root: html("div") };
      const onPick = content.pick && ((row) => this.pick(entry.content.pick(row)));
      const tool = content.csv && html("button", { onclick: () => download(`${content.name}.csv`, entry.content.csv()) }, "Download CSV");
      entry.table = new Table(entry.root, { sortBy: content.sortBy, onPick, pageSize, tool });
      this.tables.set(key, entry);
    }
    const { root, table } = Object.assign(this.tables.get(key), { content });
    if (!root.isConnected) show(parent, root);
    table.update({ keyOf: (row) => row.key ?? row.id, ...content });
    return table;
  }

  // Paper has no tabs, pages or zoom, so it gets every row of every table, and the whole map.
  prepareToPrint() {
    this.map.showAll();
    show(byId("printed"), this.sheets.map((sheet) => html("section", {},
      html("h2", {}, sheet.title), wholeTable({ ...sheet, columns: sheet.printedColumns ?? sheet.columns }))));
  }
}

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
