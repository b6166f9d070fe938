// A table that sorts, filters and pages in memory, so that 100,000 rows cost one page of DOM.

import { html, show } from "./dom.js";
import { number } from "./format.js";
import { boundMeter } from "./widgets.js";

const COLLATOR = new Intl.Collator("en", { numeric: true });

// A column is {title, value(row), render?(row), numeric?}: `value` sorts and filters.
export const textColumn = (title, value, render) => ({ title, value, render });
export const numberColumn = (title, value, format = number) =>
  ({ title, value, numeric: true, render: (row) => format(value(row)) });

export class Table {
  constructor(root, { pageSize = 15, sortBy = null, onPick = null } = {}) {
    Object.assign(this, { pageSize, onPick, page: 0, sortBy, descending: sortBy !== null });
    this.search = html("input", {
      type: "search", placeholder: "Filter", "aria-label": "Filter rows",
      oninput: () => this.arrange(0),
    });
    this.pager = html("span", { class: "pager" });
    this.table = html("table");
    show(root, html("div", { class: "toolbar" }, this.search, this.pager),
      html("div", { class: "scroll" }, this.table));
  }

  update(columns, rows) {
    Object.assign(this, { columns, rows });
    this.arrange(this.page);
  }

  arrange(page) {
    const query = this.search.value.trim().toLowerCase();
    const texts = this.columns.filter((column) => !column.numeric);
    const matches = (row) => texts.some((column) => column.value(row).toLowerCase().includes(query));
    this.listed = this.sorted(query ? this.rows.filter(matches) : this.rows);
    this.turnTo(page);
  }

  sorted(rows) {
    const column = this.columns.find(({ title }) => title === this.sortBy);
    if (!column) return rows;
    const compare = column.numeric ? (a, b) => (a ?? -1) - (b ?? -1) : COLLATOR.compare;
    const sign = this.descending ? -1 : 1;
    return rows.map((row) => [column.value(row), row])
      .sort(([a], [b]) => sign * compare(a, b)).map(([, row]) => row);
  }

  sort(column) {
    this.descending = column.title === this.sortBy ? !this.descending : Boolean(column.numeric);
    this.sortBy = column.title;
    this.arrange(0);
    this.table.querySelector("[aria-sort] button").focus();
  }

  turnTo(page) {
    const total = this.listed.length;
    this.page = Math.max(0, Math.min(page, Math.ceil(total / this.pageSize) - 1));
    const first = this.page * this.pageSize;
    const rows = this.listed.slice(first, first + this.pageSize);
    const turn = (label, sign, step, disabled) =>
      html("button", { "aria-label": label, disabled, onclick: () => this.turnTo(this.page + step) }, sign);
    show(this.pager, total ? `${number(first + 1)}–${number(first + rows.length)} of ${number(total)}` : "No rows",
      total > this.pageSize && [turn("Previous page", "‹", -1, first === 0),
        turn("Next page", "›", 1, first + this.pageSize >= total)]);
    show(this.table, html("thead", {}, html("tr", {}, this.columns.map((column) => this.heading(column)))),
      html("tbody", {}, rows.map((row) => this.line(row))));
  }

  heading(column) {
    const order = column.title === this.sortBy && (this.descending ? "descending" : "ascending");
    return html("th", { class: column.numeric && "numeric", "aria-sort": order },
      html("button", { onclick: () => this.sort(column) }, column.title));
  }

  line(row) {
    const cells = this.columns.map((column) =>
      html("td", { class: column.numeric && "numeric" }, (column.render ?? column.value)(row)));
    if (!this.onPick) return html("tr", {}, cells);
    return html("tr", {
      class: "pickable", tabindex: 0,
      onclick: () => this.onPick(row),
      onkeydown: (event) => event.key === "Enter" && this.onPick(row),
    }, cells);
  }
}

export const BOUND_COLUMN = numberColumn("Latency used", (row) => row.ofBound, boundMeter);
export const DEMAND_COLUMNS = [textColumn("Demand", (row) => row.id), numberColumn("Mbit/s", (row) => row.mbps)];
export const demandPick = (demand) => ({ demand: demand.id });
