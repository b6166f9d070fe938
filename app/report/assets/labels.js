// Node names on the map: those that fit without covering a site or each other.

import { svg } from "./dom.js";

const MAX_LABELS = 150;
const MAX_NAME_LENGTH = 24;

// A box is its centre and half of its width and height.
export const overlap = (a, b) => Math.abs(a.x - b.x) < a.dx + b.dx && Math.abs(a.y - b.y) < a.dy + b.dy;

// Long names tend to differ at one end, so the middle goes. One that would then read like another stays whole.
function shortened(id, nodes) {
  if (id.length <= MAX_NAME_LENGTH) return id;
  const [start, end] = [id.slice(0, MAX_NAME_LENGTH / 2 - 1), id.slice(-MAX_NAME_LENGTH / 2)];
  return nodes.some((other) => other.id !== id && other.id.startsWith(start) && other.id.endsWith(end)) ? id : `${start}…${end}`;
}

// The picked nodes come first, and always get theirs. A crowded map shows the others on zooming in.
export function nodeLabels(map, picked, badges) {
  const spots = map.network.nodes.map((node) => {
    const [[x, y], r] = [map.screen(node), map.radius(node)];
    return { node, x, y, dx: r, dy: r };
  }).filter(({ x, y }) => x > 0 && y > 0 && x < map.size[0] && y < map.size[1]);
  const weight = ({ node }) => picked.has(node) * 1e6 + node.instances.length * 2 + node.hosts;
  const roomy = spots.length <= MAX_LABELS;
  const taken = [...badges, ...spots.filter(({ node }) => node.hosts && (roomy || picked.has(node)))];
  return spots.filter(({ node }) => roomy || picked.has(node)).sort((a, b) => weight(b) - weight(a)).map((spot) => {
    const { id } = spot.node;
    const name = shortened(id, map.network.nodes);
    const places = placesAround(spot, name.length * 3.5 + 1, 7, map.network.basis === "tiers");
    const lit = picked.has(spot.node);
    const isFree = (place) => place.x > place.dx && place.x + place.dx < map.size[0]
      && !taken.some((other) => overlap(place, other));
    const box = places.find(isFree) ?? (lit && places[0]);
    if (box) taken.push(box);
    return box && svg("text", { class: lit ? "name lit" : "name", x: box.x, y: box.y + 4 }, name);
  });
}

// Between tiers the links run up and down, which leaves the sides free.
function placesAround(spot, dx, dy, sidesFirst) {
  const [across, down] = [spot.dx + dx + 6, spot.dy + dy + 2];
  const [sides, ends] = [[[across, 0], [-across, 0]], [[0, down], [0, -down]]];
  return (sidesFirst ? [...sides, ...ends] : [...ends, ...sides])
    .map(([x, y]) => ({ x: spot.x + x, y: spot.y + y, dx, dy }));
}
