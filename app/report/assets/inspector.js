// The panel beside the map: the picked demand, node, link or instance in detail.

import { changeNotice } from "./changes.js";
import { html } from "./dom.js";
import { failureFacts } from "./failures.js";
import { counted, nines, number, percent } from "./format.js";
import { largest, sum } from "./lists.js";
import { peakNote, profileOf } from "./loads.js";
import { countByVnf } from "./network.js";
import { lineSample } from "./traces.js";
import { boundMeter, facts, hint, meter, pickLink, someOf, vnfColour, vnfName } from "./widgets.js";

export function inspectDemand(demand, refusal, notice, periods) {
  return [
    html("h3", {}, demand.id),
    hint([`${demand.source.name} → ${demand.target.name}, ${number(demand.mbps)} Mbit/s`,
      demand.replyMbps > 0 && `, and ${number(demand.replyMbps)} Mbit/s of replies`]),
    demand.profile && profileOf(demand, periods),
    openEnd("Starts", demand.source), openEnd("Ends", demand.target),
    notice,
    demand.lacks && html("p", { class: "notice" }, `Degraded: ${demand.shortfall ?? `it lacks its ${demand.lacks}`}.`),
    demandFacts(demand),
    !demand.routes.length && [html("p", {}, demand.chain.map(vnfName)),
      !demand.lacks && html("p", { class: "notice" }, refusal)],
    demand.routes.map((route, i) => [
      demand.routes.length > 1 && html("h4", {}, `Route ${i + 1}: ${percent(route.share)} of the traffic`),
      demand.backups.length > 0 && html("h4", {}, lineSample("route"), "Route"),
      inspectRoute(route, demand)]),
    demand.backups.map((backup) => html("div", { class: "standby" },
      html("h4", {}, lineSample("backup"), "Backup"), inspectRoute(backup, demand))),
  ];
}

function openEnd(verb, { candidates, chosen, vnf, isDown }) {
  if (isDown || candidates.length === 1) return null;
  const others = candidates.filter((node) => !chosen.includes(node)).map((node) => node.id);
  const names = someOf([...chosen.map((node) => html("strong", {}, node.id)), ...others]);
  return html("p", { class: "end muted" },
    candidates.length ? [`${verb} at any of `, names, "."] : `${verb} where its ${vnf} runs.`);
}

// A backup that only an availability target asks for keeps apart on nodes.
export const protectionOf = (demand) => (demand.backups.length ? demand.protect ?? "node" : demand.lacks && demand.protect ? "missing" : demand.protect ?? "");

function demandFacts(demand) {
  const { availability, minAvailability } = demand;
  const protection = protectionOf(demand);
  const isKnown = availability !== undefined;
  return facts([
    protection && ["Protection", protection === "missing" ? html("span", { class: "harm" }, "no backup")
      : `${protection}-disjoint backup${demand.sharesBackup ? ", on shared capacity" : ""}`],
    isKnown && ["Availability", html("strong", {}, nines(availability))],
    minAvailability !== undefined && ["Target", nines(minAvailability)],
    isKnown && minAvailability < 1 && ["Allowed downtime used", boundMeter((1 - availability) / (1 - minAvailability))],
    demand.within && ["Within", someOf(demand.within)],
    demand.avoids && ["Avoids", someOf(demand.avoids)],
    demand.labels && ["Labels", someOf(demand.labels)],
  ]);
}

function inspectRoute(route, { limit, maxJitter, maxHops }) {
  const against = (value, bound, unit = "") =>
    [`${number(value)} of ${number(bound)}${unit}`, boundMeter(bound ? value / bound : 0)];
  return [
    latencyStack(route, limit),
    facts([
      maxJitter !== undefined && ["Jitter", against(route.jitter, maxJitter, " ms")],
      maxHops !== undefined && ["Hops", against(route.hops, maxHops)],
    ]),
    itinerary(route),
    !route.hops && hint(`It crosses no link: all of it stays on ${route.path[0].id}.`),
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
    return [{ node }, ...met, ...(link ? [{ link, rate: route.rates[hop], reply: route.replies?.[hop], latency: route.delays[hop] }] : [])];
  });
}

function latencyStack(route, limit) {
  const full = Math.max(route.latency, limit ?? 0) || 1;
  const parts = stages(route).filter((stage) => stage.latency > 0).map(({ vnf, link, latency }) => html("i", {
    title: `${vnf?.id ?? link.name}: ${number(latency)} ms`,
    style: { width: `${(100 * latency) / full}%`, background: vnf ? vnfColour(vnf.index) : "" },
  }));
  const onLinks = sum(route.delays);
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
  return html("ol", { class: "itinerary" }, stages(route).map(({ node, steps, link, rate, reply, latency }) => {
    if (node) return html("li", { class: "stop" }, node.id);
    if (steps) return steps.map(step);
    return html("li", { class: "leg", title: link.name },
      html("span", {}, `${number(rate)} Mbit/s`, reply !== undefined && `, ${number(reply)} back`), delay(latency));
  }));
}

const STATES = {
  node: { down: "It is down, so it neither hosts nor forwards.", drained: "It is drained: it still forwards, but may host nothing." },
  link: { down: "It is down, or a node at its end is, so it carries nothing.", drained: "It is drained, so a new plan does not cross it." },
};
const stateNotice = (kind, { state }) => state && html("p", { class: "notice state" }, STATES[kind][state]);

export function inspectNode(node, network) {
  const use = ({ name, used, amount }) =>
    [name, [`${number(used)} of ${number(amount)}`, meter(amount ? used / amount : 0)]];
  const run = ([vnf, count]) => [vnfName(vnf), counted(count, "instance")];
  return [
    html("h3", {}, node.id),
    hint(node.labels || (node.hosts ? "Hosts VNFs" : "Only routes")),
    stateNotice("node", node),
    facts([...node.resources.map(use), ...countByVnf(node.instances).map(run), ...failureFacts("node", node, network)]),
    usersHeading(node, "at this node"),
  ];
}

export function inspectLink(link, network) {
  const use = (arc) =>
    [`${arc.source.id} → ${arc.target.id}`, [`${number(arc.load)} Mbit/s`, meter(arc.utilization), peakNote(arc.scenario)]];
  return [
    html("h3", {}, link.name),
    hint([`${link.id}: ${number(link.capacity)} Mbit/s, ${number(link.latency)} ms`,
      link.jitter > 0 && `, jitter ${number(link.jitter)} ms`]),
    stateNotice("link", link),
    facts([...link.arcs.map(use), link.reserved > 0 && ["Of which reserved, each way", `${number(link.reserved)} Mbit/s`],
      link.reverse && ["One cable with", pickLink({ link: link.reverse.id }, link.reverse.name)],
      ...failureFacts("link", link, network)]),
    usersHeading(link, "on this link"),
  ];
}

export function inspectInstance(instance, network) {
  const { vnf, flavor, node } = instance;
  return [
    html("h3", {}, instance.id),
    hint([vnfName(vnf), flavor && ` (${flavor})`, " on ", pickLink({ node: node.id }, node.id)]),
    changeNotice(instance.change),
    facts([["Load", [`${number(instance.load)} Mbit/s`, peakNote(instance.scenario)]], ["Latency", `${number(instance.latency)} ms`],
      ...failureFacts("instance", instance, network, vnf.availability)]),
    usersHeading(instance, "processed here"),
  ];
}

function usersHeading({ demands, backups }, where) {
  const users = [demands.size > 0 && counted(demands.size, "demand"), backups.size > 0 && counted(backups.size, "backup")];
  return users.some(Boolean) && html("h4", {}, `${users.filter(Boolean).join(" and ")} ${where}`);
}
