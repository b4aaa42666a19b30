// The classes of a map. Darker is more, and a loss is hatched, so that no hue need be told apart.

const BLUES = ["#e8f1f8", "#b4d3e8", "#6aa9d2", "#2373ad", "#0b3c66"];
const GAINS = [BLUES[0], "#8dbddd", "#1b629b"];
const LOSSES = ["#fdeedd", "#f6bd83", "#d9772b"];
const DARK = new Set([BLUES[3], BLUES[4], GAINS[2]]);
const ROUND = [1, 2, 5, 10];

function quantile(values, part) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.round(part * (sorted.length - 1))];
}

/** The nearest of 1, 2, 5, 10, 20 and so on. */
function roundNumber(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  const distance = (times) => Math.abs(Math.log((times * power) / value));
  return power * ROUND.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Each class holds the values from its `from` up to the next one's. */
function classesAt(breaks, styles, text) {
  return [-Infinity, ...breaks].map((from, index) => {
    const to = breaks[index];
    const name = !breaks.length
      ? "All"
      : index === 0
        ? `Under ${text(to)}`
        : to === undefined
          ? `${text(from)} or more`
          : `${text(from)} to ${text(to)}`;
    return { from, name, ...styles[index], isDark: DARK.has(styles[index].color) };
  });
}

const shades = (breaks) =>
  [0, ...breaks].map((_, index) => ({
    color: BLUES[Math.round((index * (BLUES.length - 1)) / (breaks.length || 1))],
  }));

/** Three even steps each way from no change. */
export function changeClasses(fractions, text) {
  const step = roundNumber(Math.max(quantile(fractions.map(Math.abs), 0.9) / 2.5, 0.01));
  const styles = [
    ...LOSSES.toReversed().map((color) => ({ color, isHatched: true })),
    ...GAINS.map((color) => ({ color })),
  ];
  const losses = [`Loses over ${text(2 * step)}`, `Loses ${text(step)} to ${text(2 * step)}`];
  const gains = [`Gains ${text(step)} to ${text(2 * step)}`, `Gains ${text(2 * step)} or more`];
  const names = [...losses, `Loses up to ${text(step)}`, `Gains under ${text(step)}`, ...gains];
  return classesAt([-2 * step, -step, 0, step, 2 * step], styles, text).map((one, index) => ({
    ...one,
    name: names[index],
  }));
}

/** Even steps around the middle. */
export function shareClasses(fractions, text) {
  const [low, high] = [quantile(fractions, 0.05), quantile(fractions, 0.95)];
  const step = roundNumber(Math.max((high - low) / 4, 0.01));
  const first = Math.max(Math.round((low + high) / 2 / step - 1.5), 1);
  const breaks = [0, 1, 2, 3].map((index) => (first + index) * step);
  return classesAt(breaks, shades(breaks), text);
}

/** Round numbers that part the counties about evenly, and the largest tenth from the rest. */
export function countClasses(counts, text) {
  const edges = [0.25, 0.5, 0.75, 0.92].map((part) => roundNumber(quantile(counts, part) || 1));
  const breaks = [...new Set(edges)];
  return classesAt(breaks, shades(breaks), text);
}

export const classOf = (classes, value) =>
  value == null ? null : classes.findLast((one) => value >= one.from);
