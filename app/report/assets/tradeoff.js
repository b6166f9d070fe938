// The report of a trade-off: its frontier, and every solve behind it.

import { frontierChart } from "./chart.js";
import { byId, html, show } from "./dom.js";
import { objectiveFormat } from "./format.js";
import { Table, numberColumn, textColumn } from "./table.js";

export class TradeoffPage {
  constructor() {
    this.table = new Table(byId("sheet"), { pageSize: 50 });
  }

  update({ objectives, points }) {
    const planned = points.filter((point) => point.values);
    const root = byId("frontier");
    show(root, planned.length ? frontierChart(objectives, planned, root.clientWidth)
      : html("p", { class: "muted" }, "No solve has a plan."));
    this.table.update([
      textColumn("Solve", (row) => row.question,
        (row) => (row.href ? html("a", { href: row.href }, row.question) : row.question)),
      ...objectives.map(({ name, title }, i) =>
        numberColumn(title, (row) => row.values?.[i] ?? null, objectiveFormat(name))),
      textColumn("Status", (row) => row.status, (row) => html("span", { class: `badge ${row.status}` }, row.status)),
      textColumn("On the frontier", (row) => (row.onFrontier ? "yes" : "no")),
    ], points);
  }
}
