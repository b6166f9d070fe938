// Two-axis charts: value and bound over time, and the frontier of a trade-off.

import { fill, svg } from "./dom.js";
import { number, objectiveFormat } from "./format.js";
import { largest, smallest } from "./lists.js";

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

// An axis is {title, values, format}. Returns the frame and the scales into it.
function chartFrame(width, height, across, up) {
  const scale = (axis, start, end) => {
    const marks = ticks(smallest(axis.values), largest(axis.values), axis.values.every(Number.isInteger));
    const [low, high] = [marks[0], marks.at(-1)];
    return [marks, (value) => start + ((value - low) / (high - low)) * (end - start)];
  };
  const [left, right, top, bottom] = [56, width - 24, 30, height - 40];
  const [xMarks, x] = scale(across, left, right);
  const [yMarks, y] = scale(up, bottom, top);
  const frame = svg("svg", {
    class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${up.title} by ${across.title}`,
  },
  yMarks.map((mark) => [
    svg("line", { class: "grid", x1: left, x2: right, y1: y(mark), y2: y(mark) }),
    svg("text", { x: left - 8, y: y(mark) + 4, "text-anchor": "end" }, up.format(mark))]),
  xMarks.map((mark) => svg("text", { x: x(mark), y: bottom + 17, "text-anchor": "middle" }, across.format(mark))),
  svg("text", { class: "title", x: right, y: height - 4, "text-anchor": "end" }, across.title),
  svg("text", { class: "title", x: 0, y: 13 }, up.title));
  return { frame, x, y };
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
    { title: "seconds", values: [0, endSeconds], format: number },
    { title, values: ["value", "bound"].flatMap((field) => known(field).map((point) => point[field])), format });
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

export function frontierChart(objectives, points, width) {
  const axes = objectives.map(({ name, title }, i) =>
    ({ title, values: points.map((point) => point.values[i]), format: objectiveFormat(name) }));
  const { frame, x, y } = chartFrame(width, 400, ...axes);
  const place = (point) => [x(point.values[0]), y(point.values[1])];
  const dot = (point) => {
    const [cx, cy] = place(point);
    const label = point.values.map((value, i) => axes[i].format(value)).join(", ");
    const kind = !point.onFrontier ? "dominated" : point.status === "optimal" ? "proved" : "unproved";
    const side = cx > width - 110 ? -1 : 1;
    return svg("a", { href: point.href },
      svg("circle", { class: kind, cx, cy, r: point.onFrontier ? 6 : 3.5 }, svg("title", {}, label)),
      point.onFrontier && svg("text", {
        class: "label", x: cx + 9 * side, y: cy + (side > 0 ? -9 : 18), "text-anchor": side > 0 ? "start" : "end",
      }, label));
  };
  const frontier = points.filter((point) => point.onFrontier).sort((a, b) => a.values[0] - b.values[0]);
  return fill(frame, {}, [svg("path", { class: "value", d: staircase(frontier.map(place)) }),
    points.filter((point) => !point.onFrontier).map(dot), frontier.map(dot)]);
}
