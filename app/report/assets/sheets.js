// The tabbed tables under the map. `pick` says what a row selects on the map.

import { html } from "./dom.js";
import { FAILURE_COLUMNS, failurePick } from "./failures.js";
import { nines, number } from "./format.js";
import { protectionOf } from "./inspector.js";
import { BOUND_COLUMN, demandPick, numberColumn, textColumn } from "./table.js";
import { meter, vnfName } from "./widgets.js";

// The columns for fields that few requests state appear only where a row has one.
const ifAny = (rows, has, ...columns) => (rows.some(has) ? columns : []);

function exposureColumns(rows, part = (row) => row) {
  return [
    ...ifAny(rows, (row) => part(row).availability !== undefined,
      numberColumn("Availability", (row) => part(row).availability ?? 1, nines)),
    ...ifAny(rows, (row) => part(row).risks?.length, textColumn("Risks", (row) => part(row).risks.join(", "))),
  ];
}

export function placementSheets(network, data) {
  const prose = (title, field) => textColumn(title, (row) => row[field], (row) => html("p", {}, row[field]));
  const code = (title, field) => textColumn(title, (row) => row[field], (row) => html("code", {}, row[field]));
  const subjects = { link_capacity: "link", node_resources: "node", latency: "demand" };
  return [
    {
      title: "Unserved", rows: data.unserved, pick: (row) => ({ demand: row.demand }),
      columns: [textColumn("Demand", (row) => row.demand), code("Reason", "reason"), prose("Detail", "detail")],
    },
    demandSheet(network.demands),
    instanceSheet(network.instances),
    linkSheet(network.links),
    nodeSheet(network.nodes),
    {
      title: "Failures", rows: network.failures, pick: (row) => failurePick(row.kind, row.subject),
      columns: [...FAILURE_COLUMNS, numberColumn("Lost, Mbit/s", (row) => row.lostMbps)],
    },
    {
      title: "Bottlenecks", rows: data.bottlenecks,
      pick: ({ kind, subject }) => (subjects[kind] ? { [subjects[kind]]: subject } : {}),
      columns: [code("Kind", "kind"), textColumn("Subject", (row) => row.subject), prose("Detail", "detail")],
    },
    {
      title: "Actions", rows: data.actions.map((action, i) => ({ ...action, order: i + 1 })),
      pick: ({ action, subject }) => ({ [action === "reroute" ? "demand" : "instance"]: subject }),
      columns: [numberColumn("Order", (row) => row.order), code("Action", "action"), prose("Detail", "detail")],
    },
  ].filter((sheet) => sheet.rows.length);
}

const demandSheet = (rows) => ({
  title: "Demands", rows, pick: demandPick,
  columns: [
    textColumn("Demand", (row) => row.id),
    textColumn("From", (row) => row.source.name),
    textColumn("To", (row) => row.target.name),
    textColumn("Chain", (row) => row.chain.map((vnf) => vnf.id).join(" "), (row) => row.chain.map(vnfName)),
    numberColumn("Mbit/s", (row) => row.mbps),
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

const instanceSheet = (rows) => ({
  title: "Instances", rows, pick: (instance) => ({ instance: instance.id }),
  columns: [
    textColumn("Instance", (row) => row.id),
    textColumn("VNF", (row) => row.vnf.id, (row) => vnfName(row.vnf)),
    ...ifAny(rows, (row) => row.flavor, textColumn("Flavor", (row) => row.flavor ?? "")),
    textColumn("Node", (row) => row.node.id),
    numberColumn("Demands", (row) => row.demands.size),
    ...ifAny(rows, (row) => row.backups.size, numberColumn("Backups", (row) => row.backups.size)),
    numberColumn("Load, Mbit/s", (row) => row.load),
    numberColumn("Latency, ms", (row) => row.latency),
    ...exposureColumns(rows, (row) => row.vnf),
  ],
});

const linkSheet = (links) => ({
  title: "Links", sortBy: "Utilization", rows: links.flatMap((link) => link.arcs), count: links.length,
  pick: (arc) => ({ link: arc.link.id }),
  columns: [
    textColumn("Link", (row) => row.link.id),
    textColumn("From", (row) => row.source.id),
    textColumn("To", (row) => row.target.id),
    numberColumn("Latency, ms", (row) => row.link.latency),
    ...ifAny(links, (link) => link.jitter, numberColumn("Jitter, ms", (row) => row.link.jitter)),
    numberColumn("Capacity, Mbit/s", (row) => row.link.capacity),
    numberColumn("Load, Mbit/s", (row) => row.load),
    numberColumn("Utilization", (row) => row.utilization, meter),
    ...exposureColumns(links.flatMap((link) => link.arcs), (row) => row.link),
  ],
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
      textColumn("Labels", (row) => row.labels),
      numberColumn("Instances", (row) => row.instances.length),
      ...names.map(resourceColumn),
      ...exposureColumns(rows),
    ],
  };
}
