// The tabbed tables under the map. `pick` says what a row selects on the map.

const BOUND_COLUMN = numberColumn("Latency used", (row) => row.ofBound, boundMeter);

function placementSheets(network, data) {
  const prose = (title, field) => textColumn(title, (row) => row[field], (row) => html("p", {}, row[field]));
  const code = (title, field) => textColumn(title, (row) => row[field], (row) => html("code", {}, row[field]));
  const subjects = { link_capacity: "link", node_resources: "node", latency: "demand" };
  return [
    {
      title: "Unserved", rows: data.unserved, pick: (row) => ({ demand: { id: row.demand } }),
      columns: [textColumn("Demand", (row) => row.demand), code("Reason", "reason"), prose("Detail", "detail")],
    },
    demandSheet(network.demands),
    instanceSheet(network.instances),
    linkSheet(network.links),
    nodeSheet(network.nodes),
    {
      title: "Bottlenecks", rows: data.bottlenecks,
      pick: ({ kind, subject }) => (subjects[kind] ? { [subjects[kind]]: { id: subject } } : {}),
      columns: [code("Kind", "kind"), textColumn("Subject", (row) => row.subject), prose("Detail", "detail")],
    },
    {
      title: "Actions", rows: data.actions.map((action, i) => ({ ...action, order: i + 1 })),
      columns: [numberColumn("Order", (row) => row.order), code("Action", "action"), prose("Detail", "detail")],
    },
  ].filter((sheet) => sheet.rows.length);
}

const demandSheet = (rows) => ({
  title: "Demands", rows, pick: (demand) => ({ demand }),
  columns: [
    textColumn("Demand", (row) => row.id),
    textColumn("From", (row) => row.source.name),
    textColumn("To", (row) => row.target.name),
    textColumn("Chain", (row) => row.chain.map((vnf) => vnf.id).join(" "), (row) => row.chain.map(vnfName)),
    numberColumn("Mbit/s", (row) => row.mbps),
    numberColumn("Hops", (row) => (row.routes.length ? largest(row.routes.map((route) => route.links.length)) : null)),
    numberColumn("Latency, ms", (row) => row.latency),
    numberColumn("Bound, ms", (row) => row.limit),
    BOUND_COLUMN,
  ],
});

const instanceSheet = (rows) => ({
  title: "Instances", rows, pick: (instance) => ({ node: instance.node }),
  columns: [
    textColumn("Instance", (row) => row.id),
    textColumn("VNF", (row) => row.vnf.id, (row) => vnfName(row.vnf)),
    ...(rows.some((row) => row.flavor) ? [textColumn("Flavor", (row) => row.flavor ?? "")] : []),
    textColumn("Node", (row) => row.node.id),
    numberColumn("Demands", (row) => row.demands.size),
    numberColumn("Load, Mbit/s", (row) => row.load),
    numberColumn("Latency, ms", (row) => row.latency),
  ],
});

const linkSheet = (links) => ({
  title: "Links", sortBy: "Utilization", rows: links.flatMap((link) => link.arcs), count: links.length,
  pick: (arc) => ({ link: arc.link }),
  columns: [
    textColumn("Link", (row) => row.link.id),
    textColumn("From", (row) => row.source.id),
    textColumn("To", (row) => row.target.id),
    numberColumn("Latency, ms", (row) => row.link.latency),
    numberColumn("Capacity, Mbit/s", (row) => row.link.capacity),
    numberColumn("Load, Mbit/s", (row) => row.load),
    numberColumn("Utilization", (row) => row.utilization, meter),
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
    title: "Nodes", sortBy: "Instances", rows, pick: (node) => ({ node }),
    columns: [
      textColumn("Node", (row) => row.id),
      textColumn("Labels", (row) => row.labels),
      numberColumn("Instances", (row) => row.instances.length),
      ...names.map(resourceColumn),
    ],
  };
}
