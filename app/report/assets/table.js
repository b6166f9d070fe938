// A table that sorts, filters and pages in memory, so that 100,000 rows cost one page of DOM.

import { focusOn, html, show } from "./dom.js";
import { number } from "./format.js";
import { boundMeter } from "./widgets.js";

const COLLATOR = new Intl.Collator("en", { numeric: true });

// A column is {title, value(row), render?(row), numeric?}: `value` sorts and filters.
export const textColumn = (title, value, render) => ({ title, value, render });
export const numberColumn = (title, value, format = number) =>
  ({ title, value, numeric: true, render: (row) => format(value(row)) });

const cellsOf = (columns, row) => columns.map((column) =>
  html("td", { class: column.numeric && "numeric" }, (column.render ?? column.value)(row)));

function sorted(rows, column, descending) {
  if (!column) return rows;
  const compare = column.numeric ? (a, b) => (a ?? -1) - (b ?? -1) : COLLATOR.compare;
  const sign = descending ? -1 : 1;
  return rows.map((row) => [column.value(row), row]).sort(([a], [b]) => sign * compare(a, b)).map(([, row]) => row);
}

// For paper: every row, and nothing to click.
export function wholeTable({ columns, rows, sortBy, classOf }) {
  const headings = columns.map((column) => html("th", { class: column.numeric && "numeric" }, column.title));
  const order = sorted(rows, columns.find(({ title }) => title === sortBy), true);
  const lines = order.map((row) => html("tr", { class: classOf?.(row) }, cellsOf(columns, row)));
  // Only a word that is too long for any column may be broken.
  for (const cell of lines.flatMap((line) => [...line.cells])) cell.classList.toggle("long", /[^\s-]{20}/.test(cell.textContent));
  return html("table", {}, html("thead", {}, html("tr", {}, headings)), html("tbody", {}, lines));
}

export class Table {
  constructor(root, { pageSize = 15, sortBy = null, onPick = null, tool = null } = {}) {
    Object.assign(this, { pageSize, onPick, page: 0, sortBy, descending: sortBy !== null });
    this.search = html("input", {
      type: "search", placeholder: "Filter", "aria-label": "Filter rows",
      oninput: () => this.arrange(0),
    });
    this.pager = html("span", { class: "pager" });
    this.table = html("table");
    show(root, html("div", { class: "toolbar" }, this.search, tool, this.pager),
      html("div", { class: "scroll" }, this.table));
  }

  // `keyOf` names a row, so that it stays marked and focused when the rows are drawn again.
  update({ columns, rows, keyOf, classOf }) {
    Object.assign(this, { columns, rows, keyOf, classOf });
    this.arrange(this.page);
  }

  arrange(page) {
    const query = this.search.value.trim().toLowerCase();
    const order = (rows) => sorted(rows, this.columns.find(({ title }) => title === this.sortBy), this.descending);
    if (query) {
      const texts = this.columns.filter((column) => !column.numeric);
      // An exact match of the row's own name comes first, and then one in any other column.
      const groups = [[], [], []];
      for (const row of this.rows) {
        const cells = texts.map((column) => column.value(row).toLowerCase());
        if (cells.some((cell) => cell.includes(query))) groups[cells[0] === query ? 0 : cells.includes(query) ? 1 : 2].push(row);
      }
      this.listed = groups.flatMap(order);
    } else this.listed = order(this.rows);
    this.turnTo(page);
  }

  sort(column) {
    this.descending = column.title === this.sortBy ? !this.descending : Boolean(column.numeric);
    this.sortBy = column.title;
    this.arrange(0);
  }

  turnTo(page) {
    const total = this.listed.length;
    this.page = Math.max(0, Math.min(page, Math.ceil(total / this.pageSize) - 1));
    const first = this.page * this.pageSize;
    const rows = this.listed.slice(first, first + this.pageSize);
    // Not `disabled`, which would drop the focus on the last page.
    const turn = (label, sign, step, atEnd) => html("button", {
      "aria-label": label, "aria-disabled": String(atEnd), "data-key": label, onclick: () => this.turnTo(this.page + step),
    }, sign);
    show(this.pager, total ? `${number(first + 1)}–${number(first + rows.length)} of ${number(total)}` : "No rows",
      total > this.pageSize && [turn("Previous page", "‹", -1, first === 0),
        turn("Next page", "›", 1, first + this.pageSize >= total)]);
    show(this.table, html("thead", {}, html("tr", {}, this.columns.map((column) => this.heading(column)))),
      html("tbody", {}, rows.map((row) => this.line(row))));
  }

  heading(column) {
    const order = column.title === this.sortBy && (this.descending ? "descending" : "ascending");
    return html("th", { class: column.numeric && "numeric", "aria-sort": order },
      html("button", { "data-key": `sort ${column.title}`, onclick: () => this.sort(column) }, column.title));
  }

  line(row) {
    const [cells, kind] = [cellsOf(this.columns, row), this.classOf?.(row)];
    if (!this.onPick) return html("tr", { class: kind }, cells);
    const key = `row ${this.keyOf(row)}`;
    const pick = (event) => {
      event.preventDefault(); // or Enter would also press the button that gets the focus
      this.picked = key;
      this.table.querySelector("[aria-current]")?.removeAttribute("aria-current");
      event.currentTarget.setAttribute("aria-current", "true");
      this.onPick(row);
    };
    return html("tr", {
      class: `pickable ${kind ?? ""}`, tabindex: 0, "data-key": key, "aria-current": key === this.picked && "true",
      onclick: pick, onkeydown: (event) => event.key === "Enter" && pick(event),
    }, cells);
  }

  // Returns whether the row that was picked last is on this page.
  focusPicked() {
    return focusOn(this.table, this.picked);
  }
}

export const BOUND_COLUMN = numberColumn("Latency used", (row) => row.ofBound, boundMeter);
export const DEMAND_COLUMNS = [textColumn("Demand", (row) => row.id), numberColumn("Mbit/s", (row) => row.mbps)];
export const demandPick = (demand) => ({ demand: demand.id });
