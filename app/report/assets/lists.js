// Looking things up in lists, which may be too long to spread into arguments.

export const largest = (values, floor = 0) => values.reduce((a, b) => Math.max(a, b), floor);
export const smallest = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
export const sum = (values) => values.reduce((a, b) => a + b, 0);

export const withId = (rows, id) => rows.find((row) => row.id === id);
export const indexById = (rows) => new Map(rows.map((row) => [row.id, row]));
