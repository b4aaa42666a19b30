// The chance that a figure ends above today's, read off the forecast's own ranges.
import { MISSING, percent } from "format";

// The odds of staying inside one bound of each range: 90 to 10, and 97.5 to 2.5.
const LOG_ODDS_80 = Math.log(9);
const LOG_ODDS_95 = Math.log(39);
const STEP = 0.05;

/** The log odds are a straight line in the log of the figure, from each bound to the next. */
export function chanceAbove(today, forecast, { lower_80, upper_80, lower_95, upper_95 }) {
  const isGrowing = forecast > today;
  const bounds = isGrowing ? [lower_80, lower_95] : [upper_80, upper_95];
  if (![today, forecast, ...bounds].every((value) => value > 0)) return null;
  const [gap, to80, to95] = [today, ...bounds].map((value) => Math.abs(Math.log(value / forecast)));
  if (!(0 < to80 && to80 < to95)) return null;
  const logOdds =
    gap <= to80
      ? (LOG_ODDS_80 * gap) / to80
      : LOG_ODDS_80 + ((LOG_ODDS_95 - LOG_ODDS_80) * (gap - to80)) / (to95 - to80);
  return 1 / (1 + Math.exp(isGrowing ? -logOdds : logOdds));
}

/** No finer than five points, and never certain. */
export function chanceText(chance) {
  if (chance == null) return MISSING;
  if (chance > 1 - STEP) return `over ${percent(1 - STEP)}`;
  if (chance < STEP) return `under ${percent(STEP)}`;
  return `about ${percent(Math.round(chance / STEP) * STEP)}`;
}
