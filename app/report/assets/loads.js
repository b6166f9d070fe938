// A load is that of its worst scenario: a period, with one failure or none. Its parts are those of that scenario.

import { html } from "./dom.js";
import { hits, takenDown } from "./failures.js";
import { number, percent } from "./format.js";
import { largest } from "./lists.js";
import { demandPick, numberColumn, textColumn } from "./table.js";

export const peakNote = (scenario) => scenario && html("span", { class: "muted peak" }, `Highest ${scenario.words}`);

// Gives, for a demand's route or backup, the part of its rates that flows in a scenario.
function partsIn(scenario, network) {
  const down = takenDown(network, scenario?.failure);
  return (demand, isBackup) => {
    const switches = () => demand.routes.some((route) => hits(down, route)) && !hits(down, demand.backups[0]);
    return isBackup && demand.sharesBackup && !switches() ? 0 : demand.profile?.[scenario?.period] ?? 1;
  };
}

// The rates of a route, and of its replies, in one direction of a link.
function crossings(route, { link, target }) {
  return route.links.flatMap((each, hop) => [
    each === link && route.path[hop + 1] === target && { mbps: route.rates[hop] },
    route.replies && (each.directed ? each.reverse : each) === link && route.path[hop] === target
      && { mbps: route.replies[hop], isReply: true },
  ]).filter(Boolean);
}

// One row for each crossing, so that the rows of a direction add up to its load.
export function trafficOn(link, network) {
  const rowsOf = (arc) => {
    const partOf = partsIn(arc.scenario, network);
    const own = (demand, isBackup) => demand[isBackup ? "backups" : "routes"].flatMap((route) => crossings(route, arc))
      .map(({ mbps, isReply }) => {
        const roles = [isBackup && "backup", isReply && "replies"].filter(Boolean).join(", ");
        // A direction with periods but without a peak carries nothing in any of them.
        const part = network.periods.length && !arc.scenario ? 0 : partOf(demand, isBackup);
        return { demand, name: roles ? `${demand.id} (${roles})` : demand.id, mbps: mbps * part };
      });
    return [
      ...(link.reserved > 0 ? [{ name: "(reserved)", mbps: link.reserved }] : []),
      ...[...link.demands].flatMap((demand) => own(demand, false)),
      ...[...link.backups].flatMap((demand) => own(demand, true)),
    ].map((row) => ({ ...row, to: arc.target }));
  };
  const heading = link.arcs.some((arc) => arc.scenario) ? "Mbit/s at the peak" : "Mbit/s here";
  return {
    key: `link ${link.id}`,
    rows: link.arcs.flatMap(rowsOf).map((row, key) => ({ ...row, key })),
    pick: ({ demand }) => (demand ? demandPick(demand) : { link: link.id }),
    columns: [textColumn("Demand", (row) => row.name), numberColumn(heading, (row) => row.mbps), textColumn("Towards", (row) => row.to.id)],
  };
}

// A bar for each period.
export function profileOf({ profile, mbps }, periods) {
  const highest = largest(profile);
  const bar = (part, i) => html("i", { title: `${periods[i]}: ${percent(part)}`, style: { height: `${100 * part}%` } });
  return [html("div", { class: "profile" }, profile.map(bar)),
    html("p", { class: "muted" }, `It peaks in period ${periods[profile.indexOf(highest)]}, at ${number(highest * mbps)} Mbit/s.`)];
}
