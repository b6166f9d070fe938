// Two-axis charts: value and bound over time, and the frontier of a trade-off.

import { fill, svg } from "./dom.js";
import { UTILIZATION, number, objectiveFormat } from "./format.js";
import { overlap } from "./labels.js";
import { largest, smallest } from "./lists.js";

const CHARACTER_WIDTH = 7;

// Round tick values that cover low..high.
function ticks(low, high, whole) {
  const span = high - low || Math.abs(high) || 1;
  const power = 10 ** Math.floor(Math.log10(span / 4));
  let step = power * [1, 2, 5, 10].find((factor) => factor * power >= span / 5);
  if (whole) step = Math.max(1, step);
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(Math.ceil(high / step - 1e-9), first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

// Four digits may not tell neighbours apart, as with 1,000.2 and 1,000.4. Then it takes as many as they need.
export function distinctFormat(values, name) {
  const isDistinct = (format) => new Set(values.map(format)).size === new Set(values).size;
  const [scale, unit] = name === UTILIZATION ? [100, "%"] : [1, ""];
  const finer = [4, 5, 6, 7, 8, 10, 12].map((digits) => (value) =>
    (scale * value).toLocaleString("en", { maximumSignificantDigits: digits, maximumFractionDigits: 0, roundingPriority: "morePrecision" }) + unit);
  return finer.find(isDistinct) ?? finer.at(-1);
}

// An axis is {title, values, name}. Returns the frame and the scales into it.
function chartFrame(width, height, across, up) {
  const marksOf = (axis) => ticks(smallest(axis.values), largest(axis.values), axis.values.every(Number.isInteger));
  const scale = (marks, start, end) => (value) => start + ((value - marks[0]) / (marks.at(-1) - marks[0])) * (end - start);
  const [xMarks, yMarks] = [across, up].map(marksOf);
  const [xFormat, yFormat] = [distinctFormat(xMarks, across.name), distinctFormat(yMarks, up.name)];
  const left = 16 + CHARACTER_WIDTH * largest(yMarks.map((mark) => yFormat(mark).length));
  const [right, top, bottom] = [width - 30, 34, height - 40];
  const [x, y] = [scale(xMarks, left, right), scale(yMarks, bottom, top)];
  const frame = svg("svg", {
    class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${up.title} by ${across.title}`,
  },
  yMarks.map((mark) => [
    svg("line", { class: "grid", x1: left, x2: right, y1: y(mark), y2: y(mark) }),
    svg("text", { x: left - 8, y: y(mark) + 4, "text-anchor": "end" }, yFormat(mark))]),
  xMarks.map((mark) => svg("text", { x: x(mark), y: bottom + 17, "text-anchor": "middle" }, xFormat(mark))),
  svg("text", { class: "title", x: right, y: height - 4, "text-anchor": "end" }, across.title),
  svg("text", { class: "title", x: 0, y: 13 }, up.title));
  return { frame, x, y, left };
}

// A line that holds each height until the next point.
const staircase = (points) =>
  points.map(([x, y], i) => (i ? `H${x}V${y}` : `M${x} ${y}`)).join("");

export function progressChart({ name, title, points }, endSeconds, width) {
  // A bound of 0 says nothing, and would squeeze the rest against the top.
  const known = (field) => points.filter((point, i) => point[field] !== null
    && point[field] !== points[i - 1]?.[field] && (point[field] > 0 || point.value === 0 || field === "value"));
  const format = objectiveFormat(name);
  const { frame, x, y } = chartFrame(width, 220,
    { title: "seconds", values: [0, endSeconds] },
    { title, values: ["value", "bound"].flatMap((field) => known(field).map((point) => point[field])), name });
  for (const field of ["value", "bound"]) {
    const corners = known(field).map((point) => [x(point.seconds), y(point[field])]);
    if (!corners.length) continue;
    const last = known(field).at(-1);
    frame.append(svg("path", { class: field, d: `${staircase(corners)}H${x(endSeconds)}` }),
      svg("circle", { class: field, cx: x(last.seconds), cy: y(last[field]), r: 3.5 },
        svg("title", {}, `${field} ${format(last[field])} at ${number(last.seconds)} s`)));
  }
  return frame;
}

// A point whose figures would cover another's gets its number in the table, or no label at all.
export function frontierChart(objectives, points, width) {
  const axes = objectives.map((objective, i) => ({ ...objective, values: points.map((point) => point.values[i]) }));
  const { frame, x, y, left } = chartFrame(width, 400, ...axes);
  const place = (point) => [x(point.values[0]), y(point.values[1])];
  const figures = (point) => point.values.map((value, i) => objectives[i].format(value)).join(" / ");
  const frontier = points.filter((point) => point.onFrontier).sort((a, b) => a.values[0] - b.values[0]);
  const taken = frontier.map(place).map(([cx, cy]) => ({ x: cx, y: cy, dx: 6, dy: 6 }));
  const label = (point) => {
    const [cx, cy] = place(point);
    const boxes = [`${point.point}: ${figures(point)}`, `${point.point}`].flatMap((text) => {
      const dx = (text.length * CHARACTER_WIDTH) / 2 + 1;
      return [[1, -1], [-1, 1], [1, 1], [-1, -1]].map(([across, down]) => ({ text, x: cx + across * (dx + 7), y: cy + down * 14, dx, dy: 8 }));
    });
    const box = boxes.find((each) => each.x - each.dx > left && each.x + each.dx < width && !taken.some((other) => overlap(each, other)));
    if (box) taken.push(box);
    return box && svg("text", { class: "label", x: box.x, y: box.y + 4, "text-anchor": "middle" }, box.text);
  };
  const dot = (point) => {
    const [cx, cy] = place(point);
    const kind = !point.onFrontier ? "dominated" : point.status === "optimal" ? "proved" : "unproved";
    return svg("a", { href: point.href },
      svg("circle", { class: kind, cx, cy, r: point.onFrontier ? 6 : 3.5 }, svg("title", {}, figures(point))),
      point.onFrontier && label(point));
  };
  return fill(frame, {}, [svg("path", { class: "value", d: staircase(frontier.map(place)) }),
    points.filter((point) => point.point === null).map(dot), frontier.map(dot)]);
}
