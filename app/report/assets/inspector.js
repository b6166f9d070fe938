// The panel beside the map: the picked demand, node or link in detail.

const vnfName = (vnf) => html("span", { class: "vnf" }, swatch(vnfColour(vnf.index)), vnf.id);

const facts = (pairs) => html("dl", {}, pairs.map(([term, value]) =>
  [html("dt", {}, term), html("dd", {}, value)]));

function inspectDemand(demand, refusal) {
  return [
    html("h3", {}, demand.id),
    html("p", { class: "muted" }, `${demand.source.name} → ${demand.target.name}, ${number(demand.mbps)} Mbit/s`),
    !demand.routes.length && [html("p", {}, demand.chain.map(vnfName)),
      html("p", { class: "notice" }, refusal ?? "This demand has no route.")],
    demand.routes.map((route, i) => [
      demand.routes.length > 1 && html("h4", {}, `Route ${i + 1}: ${percent(route.share)} of the traffic`),
      latencyStack(route, demand.limit), itinerary(route)]),
  ];
}

// What a packet meets, in order. A step shared among instances counts once, by its slowest.
function stages(route) {
  return route.path.flatMap((node, hop) => {
    const here = route.steps.filter((step) => step.hop === hop);
    const met = [...new Set(here.map((step) => step.order))].map((order) => {
      const steps = here.filter((step) => step.order === order);
      return { steps, vnf: steps[0].vnf, latency: largest(steps.map((step) => step.latency)) };
    });
    const link = route.links[hop];
    return [{ node }, ...met, ...(link ? [{ link, rate: route.rates[hop], latency: link.latency }] : [])];
  });
}

function latencyStack(route, limit) {
  const full = Math.max(route.latency, limit ?? 0) || 1;
  const parts = stages(route).filter((stage) => stage.latency > 0).map(({ vnf, link, latency }) => html("i", {
    title: `${(vnf ?? link).id}: ${number(latency)} ms`,
    style: { width: `${(100 * latency) / full}%`, background: vnf ? vnfColour(vnf.index) : "" },
  }));
  const onLinks = route.links.reduce((sum, link) => sum + link.latency, 0);
  const over = limit !== null && route.latency > limit + 1e-6 * Math.max(1, limit);
  return html("div", { class: over ? "latency over" : "latency" },
    html("p", {}, html("strong", {}, `${number(route.latency)} ms`),
      limit === null ? ", no bound" : ` ${over ? "over its soft bound of" : "of"} ${number(limit)} ms`,
      html("span", { class: "muted" },
        `links ${number(onLinks)}, VNFs ${number(Math.round((route.latency - onLinks) * 1e4) / 1e4 || 0)}`)),
    html("div", { class: "stack" }, parts,
      limit !== null && html("b", { title: `bound: ${number(limit)} ms`, style: { left: `${(100 * limit) / full}%` } })));
}

function itinerary(route) {
  const delay = (latency) => html("span", { class: "delay" }, `${number(latency)} ms`);
  const step = ({ order, vnf, instance, share, latency }) => html("li", { class: "step" },
    html("b", { style: { background: vnfColour(vnf.index) } }, order),
    html("span", {}, instance.id, share < 1 && ` (${percent(share)})`), delay(latency));
  return html("ol", { class: "itinerary" }, stages(route).map(({ node, steps, link, rate }) => {
    if (node) return html("li", { class: "stop" }, node.id);
    if (steps) return steps.map(step);
    return html("li", { class: "leg", title: link.id }, html("span", {}, `${number(rate)} Mbit/s`), delay(link.latency));
  }));
}

function inspectNode(node) {
  const use = ({ name, used, amount }) =>
    [name, [`${number(used)} of ${number(amount)}`, meter(amount ? used / amount : 0)]];
  const run = ([vnf, count]) => [vnfName(vnf), `${count} ${count === 1 ? "instance" : "instances"}`];
  return [
    html("h3", {}, node.id),
    html("p", { class: "muted" }, node.labels || (node.hosts ? "Hosts VNFs" : "Only routes")),
    facts([...node.resources.map(use), ...countByVnf(node.instances).map(run)]),
    node.demands.size > 0 && html("h4", {}, "Demands processed here"),
  ];
}

function inspectLink(link) {
  const use = (arc) => [`${arc.source.id} → ${arc.target.id}`, [`${number(arc.load)} Mbit/s`, meter(arc.utilization)]];
  return [
    html("h3", {}, link.id),
    html("p", { class: "muted" }, `${number(link.capacity)} Mbit/s, ${number(link.latency)} ms`),
    facts(link.arcs.map(use)),
    link.demands.size > 0 && html("h4", {}, "Demands on this link"),
  ];
}
