// The report of a trade-off: its frontier, and every solve behind it.

import { distinctFormat, frontierChart } from "./chart.js";
import { byId, html, show } from "./dom.js";
import { Table, numberColumn, textColumn } from "./table.js";
import { hint } from "./widgets.js";

export class TradeoffPage {
  constructor() {
    // One page holds them all, on paper too.
    this.table = new Table(byId("sheet"), { pageSize: Number.MAX_SAFE_INTEGER });
  }

  update({ objectives, priorities, points }) {
    const planned = points.filter((point) => point.values);
    const frontier = points.filter((point) => point.onFrontier);
    const axes = objectives.map((objective, i) =>
      ({ ...objective, format: distinctFormat(frontier.map((point) => point.values[i]), objective.name) }));
    const root = byId("frontier");
    show(root, planned.length ? frontierChart(axes, planned, root.clientWidth) : hint("No solve has a plan."));
    const columns = [
      textColumn("Solve", (row) => row.question,
        (row) => (row.href ? html("a", { href: row.href, "data-key": row.href }, row.question) : row.question)),
      ...axes.map(({ title, format }, i) =>
        numberColumn(title, (row) => row.values?.[i] ?? null, (value) => (value === null ? "–" : format(value)))),
      textColumn("Status", (row) => row.status, (row) => html("span", { class: `badge ${row.status}` }, row.status)),
      textColumn("On the frontier", standing),
      ...(points.some((point) => point.unserved) ? [numberColumn("Unserved demands", (row) => row.unserved)] : []),
      ...(points.some((point) => point.degraded) ? [numberColumn("Degraded demands", (row) => row.degraded)] : []),
      // These rank plans ahead of both objectives, so they say why a cheaper plan is off the frontier.
      ...priorities.flatMap((title, i) =>
        (points.some((point) => point.priorities[i]) ? [numberColumn(title, (row) => row.priorities[i])] : [])),
    ];
    this.table.update({ columns, rows: points });
  }
}

function standing({ onFrontier, point, values }) {
  if (onFrontier) return `point ${point}`;
  if (point) return `the same as point ${point}`;
  return values ? "no, another plan is better" : "–";
}
