// How numbers read.

const FRACTIONAL = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export function number(value) {
  if (value === null || value === undefined) return "–";
  return (Math.abs(value) >= 1000 ? WHOLE : FRACTIONAL).format(value);
}

export const percent = (ratio) => (ratio === null ? "–" : `${number(Math.round(ratio * 1000) / 10)}%`);
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

// An availability, with three digits of what it lacks to 100%.
export function nines(availability) {
  if (availability === null || availability === undefined) return "–";
  const decimals = Math.min(Math.ceil(-Math.log10(1 - availability)), 13);
  return `${Number((100 * availability).toFixed(decimals))}%`;
}

export const UTILIZATION = "max_link_utilization";
export const objectiveFormat = (name) => (name === UTILIZATION ? percent : number);
