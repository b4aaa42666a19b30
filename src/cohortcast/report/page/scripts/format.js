// Numbers as text, rounded to what they can bear.

export const MISSING = "–";
const SMALLEST_BASE = 20;

export function decimal(value, decimals = 0) {
  if (!Number.isFinite(value)) return MISSING;
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = Math.abs(value).toLocaleString("en-US", options);
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/** An estimate or a count, in full, as its agency publishes it. */
export const exact = (value) => decimal(value);

/** A projection keeps three digits, and from 100 up no units. A part keeps no more than its whole. */
function round(value, whole = 0) {
  if (!Number.isFinite(value)) return null;
  const size = Math.round(Math.abs(value));
  const length = String(Math.max(size, whole)).length;
  const step = length < 3 ? 1 : 10 ** Math.max(length - 3, 1);
  return Math.sign(value) * Math.round(size / step) * step;
}

export const people = (value) => decimal(round(value));

/** People gained or lost on the way to `end`, no finer than `end` is given. */
export const gained = (value, end) => decimal(round(value, end));

/** As `people`, with millions in words. */
export function spoken(value) {
  const millions = round(value) / 1e6;
  return Math.abs(millions) >= 1
    ? `${millions.toPrecision(3).replace("-", "−")}\u00a0million`
    : people(value);
}

export const range = (low, high, text = people) =>
  low == null ? MISSING : `${text(low)} to ${text(high)}`;

export const percent = (fraction, decimals = 0) =>
  Number.isFinite(fraction) ? `${decimal(100 * fraction, decimals)}%` : MISSING;

export const signed = (text) => (/^[\d,.]*[1-9]/.test(text) ? `+${text}` : text);

export const change = (fraction, decimals = 0) => signed(percent(fraction, decimals));

export const growth = (from, to) => (from > 0 && to != null ? to / from - 1 : null);

/** A group's change, unless it starts from too few people for a percentage to mean anything. */
export const groupChange = (from, to) => change(from < SMALLEST_BASE ? null : growth(from, to));

export const counted = (count, one, many = `${one}s`) =>
  `${exact(count)} ${count === 1 ? one : many}`;

export const listed = (items) => new Intl.ListFormat("en-US").format(items.map(String));

/** `high_growth` is "High growth". */
export const label = (code) => code[0].toUpperCase() + code.slice(1).replaceAll("_", " ");
