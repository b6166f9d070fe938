// The tabbed tables under the map. `pick` says what a row selects on the map.

import { html } from "./dom.js";
import { nines, number } from "./format.js";
import { protectionOf } from "./inspector.js";
import { BOUND_COLUMN, demandPick, numberColumn, textColumn } from "./table.js";
import { meter, someOf, vnfName } from "./widgets.js";

// The columns for fields that few requests state appear only where a row has one.
const ifAny = (rows, has, ...columns) => (rows.some(has) ? columns : []);

// The tables that come with the page are those of the workbook. Two more are drawn from the map's data.
export function placementSheets(network, tables) {
  const sheets = tables.map(sheetOf);
  const putBefore = (names, sheet) => {
    const place = sheets.findIndex(({ name }) => names.includes(name));
    sheets.splice(place < 0 ? sheets.length : place, 0, sheet);
  };
  putBefore(["steering", "bill", "instances", "links", "periods", "rules", "assumptions"], demandSheet(network.demands));
  putBefore(["failures", "periods", "bottlenecks", "rules", "assumptions"], nodeSheet(network.nodes));
  return sheets.filter((sheet) => sheet.rows.length);
}

const FORMATS = {
  number,
  percent: (value) => `${number(value)}%`,
  utilization: (value) => meter(value / 100),
  availability: (value) => nines(value / 100),
};
const NAMES_ON_SCREEN = 4;

// A row is its index into the columns' cells.
function sheetOf(table) {
  const { name, title, count, columns, picks } = table;
  const pickOf = (row) => (typeof picks === "string" ? [picks, columns[0].cells[row]] : picks[row]);
  const filled = columns.filter((column) => column.cells);
  return {
    name, title, csv: () => csvOf(table),
    rows: [...Array(count).keys()],
    columns: filled.map((column) => columnOf(column, NAMES_ON_SCREEN)),
    printedColumns: filled.map((column) => columnOf(column, Infinity)),
    classOf: (row) => (name === "bill" && columns.at(-1).cells[row] !== null ? "sum" : null),
    keyOf: (row) => row,
    pick: picks.length > 0 && ((row) => (pickOf(row) ? Object.fromEntries([pickOf(row)]) : {})),
  };
}

function columnOf({ title, kind, cells }, mostNames) {
  if (kind in FORMATS) return numberColumn(title, (row) => cells[row], (value) => (value === null ? "" : FORMATS[kind](value)));
  if (kind === "names") {
    return textColumn(title, (row) => cells[row]?.join(", ") ?? "", (row) => someOf(cells[row] ?? [], mostNames));
  }
  return textColumn(title, (row) => cells[row] ?? "", kind === "prose" ? (row) => html("p", {}, cells[row]) : undefined);
}

// The same cells as csv_tables.py writes, so that a page that was mailed can give them too.
function csvOf({ count, columns }) {
  const field = (cell) => {
    if (typeof cell === "number" || cell === null || cell === undefined) return cell ?? "";
    const text = [cell].flat().join(", ").replace(/^(?=[=+\-@\s\x1c-\x1f\x85])/, "'");
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = [columns.map(({ title }) => title), ...Array.from({ length: count }, (_, row) => columns.map(({ cells }) => cells?.[row]))];
  return `\ufeff${lines.map((line) => `${line.map(field).join(",")}\r\n`).join("")}`;
}

const demandSheet = (rows) => ({
  title: "Demands", rows, pick: demandPick,
  columns: [
    textColumn("Demand", (row) => row.id),
    ...ifAny(rows, (row) => row.lacks, textColumn("Lacks", (row) => row.lacks ?? "")),
    textColumn("From", (row) => row.source.name),
    textColumn("To", (row) => row.target.name),
    textColumn("Chain", (row) => row.chain.map((vnf) => vnf.id).join(" "), (row) => row.chain.map((vnf) => [vnfName(vnf), " "])),
    numberColumn("Mbit/s", (row) => row.mbps),
    ...ifAny(rows, (row) => row.replyMbps, numberColumn("Replies, Mbit/s", (row) => row.replyMbps ?? null)),
    boundedColumn("Hops", "hops", "maxHops"),
    ...ifAny(rows, (row) => row.maxJitter !== undefined, boundedColumn("Jitter, ms", "jitter", "maxJitter")),
    numberColumn("Latency, ms", (row) => row.latency),
    numberColumn("Bound, ms", (row) => row.limit),
    BOUND_COLUMN,
    ...ifAny(rows, protectionOf, textColumn("Protection", protectionOf)),
    ...ifAny(rows, (row) => row.availability !== undefined, numberColumn("Availability", (row) => row.availability, nines)),
    ...ifAny(rows, (row) => row.minAvailability !== undefined, numberColumn("Target", (row) => row.minAvailability, nines)),
  ],
});

const boundedColumn = (title, figure, bound) => ({
  ...numberColumn(title, (row) => row[figure]),
  render: (row) => [number(row[figure]), row[bound] !== undefined && ` of ${number(row[bound])}`],
});

function nodeSheet(rows) {
  const names = [...new Set(rows.flatMap((node) => node.resources.map(({ name }) => name)))];
  const resourceColumn = (name) => {
    const find = (node) => node.resources.find((resource) => resource.name === name);
    const ratio = (node) => (find(node) ? find(node).used / (find(node).amount || 1) : null);
    const render = (node) =>
      (find(node) ? [`${number(find(node).used)} of ${number(find(node).amount)}`, meter(ratio(node))] : "–");
    return { title: `${name} used`, numeric: true, value: ratio, render };
  };
  return {
    title: "Nodes", sortBy: "Instances", rows, pick: (node) => ({ node: node.id }),
    columns: [
      textColumn("Node", (row) => row.id),
      ...ifAny(rows, (row) => row.state, textColumn("State", (row) => row.state ?? "up")),
      ...ifAny(rows, (row) => row.labels, textColumn("Labels", (row) => row.labels)),
      numberColumn("Instances", (row) => row.instances.length),
      ...names.map(resourceColumn),
      ...ifAny(rows, (row) => row.availability !== undefined, numberColumn("Availability", (row) => row.availability ?? 1, nines)),
      ...ifAny(rows, (row) => row.risks.length, textColumn("Risks", (row) => row.risks.join(", "))),
    ],
  };
}
