// How wrong the method has been: for areas of this size, and for this area itself.
import { line, lineChart, nthStyle, observed } from "chart";
import { build, column, distinct, isForecast, shared, sum, where } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import { counted, exact, growth, listed, percent } from "format";
import { householdMisses, populationMisses } from "sections/misses";
import { leadName, tierName } from "wording";

const USUAL_HORIZON = 10;
const POOR_COVERAGE = 0.65;
const PLURALS = {
  state: "states",
  metro: "metro and micro areas",
  region: "regions",
  county: "counties",
  place: "places",
};

export function accuracy(area, { past_forecasts, projection, history = [] }) {
  const section = (...content) => ({ id: "accuracy", title: "Track record", content });
  const record = recordFor(area);
  if (!record.own.length) return section(paragraph(...whyNoRecord(area)));
  const trials = trialsOf(record.own);
  return section(
    summary(record, trials),
    projection.at(-1).has_user_inputs &&
      paragraph(
        "These runs were made without the author’s own inputs, so they say nothing of how good those are.",
      ),
    el(
      "div.pair",
      errorFigure(area, record),
      past_forecasts && hindsightFigure(area, record, past_forecasts, history),
    ),
    populationMisses(record, trials),
    householdMisses(record),
  );
}

function whyNoRecord(area) {
  const hasBacktests = shared.accuracy.some((row) => row.geo_level === area.geo_level);
  return [
    hasBacktests
      ? `The ${leadName.toLowerCase()} scenario has not been backtested here, so this report cannot say how wrong it has been.`
      : `This report has no backtests for ${PLURALS[area.geo_level]}, so it cannot say how wrong the method has been here.`,
    isForecast && "The forecast’s ranges come from backtests made beforehand on many states.",
  ];
}

/** The scores of areas like this one, or of all at its level if size does not tell them apart. */
function recordFor(area) {
  const isPlace = area.geo_level === "place";
  const level = where(shared.accuracy, { geo_level: area.geo_level });
  const size = isPlace ? area.tier : area.size_class;
  const hasPeers = area.geo_level !== "state" && level.some((row) => row.size_class === size);
  const size_class = hasPeers ? size : "all";
  const rows = where(level, { size_class });
  const measure = !isPlace
    ? "total"
    : rows.some((row) => row.measure === "full")
      ? "full"
      : "share";
  const method = isPlace ? "damped" : build.lead_scenario;
  const sizeText = isPlace
    ? ` in the ${tierName(size)} tier`
    : ` of ${size.replace("-", " to ").replace(/(.*) and over/, "$1 or more")} people`;
  const own = where(rows, { measure, method });
  const isAlone = level.every((row) => row.measure !== measure || row.count === 1) && !isPlace;
  const peers = isAlone
    ? `this ${area.geo_level === "metro" ? "area" : area.geo_level}`
    : `this report’s ${PLURALS[area.geo_level]}${hasPeers ? sizeText : ""}`;
  return { rows, measure, method, own, peers, isAlone };
}

/** Each earlier start at ten years ahead, or as far as it goes; and the longest look of all. */
function trialsOf(own) {
  const usual = distinct(own, "launch_year").map((launch_year) =>
    where(own, { launch_year }).findLast((row) => row.horizon <= USUAL_HORIZON),
  );
  const [longest] = own.toSorted((a, b) => b.horizon - a.horizon);
  return [...new Set([...usual, longest])]
    .filter(Boolean)
    .sort((a, b) => a.horizon - b.horizon || a.launch_year - b.launch_year);
}

function summary({ peers, measure, isAlone }, trials) {
  const horizon =
    trials.findLast((trial) => trial.horizon <= USUAL_HORIZON)?.horizon ?? trials[0].horizon;
  const shown = where(trials, { horizon });
  const misses = shown.map(
    (trial) => `${percent(trial.median_error, 1)} when started in ${trial.launch_year}`,
  );
  return paragraph(
    "The same method was run from earlier years, and checked against what happened.",
    `For ${peers}, its ${isAlone ? "" : "typical "}miss after ${horizon} ${horizon > 1 ? "years" : "year"} was ${listed(misses)}.`,
    measure === "share" &&
      "That is with the county’s total known, so a full projection misses by more.",
    Math.min(...column(shown, "count")) < 10 && "With so few cases, that is only a rough guide.",
    coverageSentence(shown),
  );
}

/** Says so when the ranges failed here, since they were drawn from other areas' errors.
 * One miss is no sign of that. */
function coverageSentence(trials) {
  const scored = trials.filter((trial) => trial.coverage_80 != null);
  const held = scored.reduce(
    (total, trial) => total + Math.round(trial.coverage_80 * trial.count),
    0,
  );
  const cases = sum(scored, "count");
  const advice =
    cases - held > 1 && held < POOR_COVERAGE * cases
      ? ", so outcomes here have been less predictable than the ranges suggest"
      : "";
  return (
    cases > 0 &&
    `The 80% range held the outcome in ${exact(held)} of ${counted(cases, "case")}${advice}.`
  );
}

const startStyle = (own, launchYear) => nthStyle(distinct(own, "launch_year").indexOf(launchYear));

function errorFigure(area, { own, peers, isAlone }) {
  const trace = (launch_year) => {
    const rows = [{ horizon: 0, median_error: 0 }, ...where(own, { launch_year })];
    const options = { x: "horizon", y: "median_error", text: (error) => percent(error, 1) };
    return line(`From ${launch_year}`, rows, { ...options, ...startStyle(own, launch_year) });
  };
  const axes = {
    xaxis: { title: { text: "Years ahead", standoff: 6, font: { size: 12 } } },
    yaxis: { tickformat: ".1~%", rangemode: "tozero" },
  };
  return figure({
    area,
    title: isAlone ? "The miss, by years ahead" : "Typical miss for areas like this",
    height: 300,
    plot: (size) =>
      lineChart(distinct(own, "launch_year").map(trace), size, { showlegend: true, ...axes }),
    rows: own,
    note: !isAlone && `Half of ${peers} were missed by less, and half by more.`,
  });
}

function hindsightFigure(area, { own }, rows, history) {
  const trace = (launch_year) =>
    line(`From ${launch_year}`, where(rows, { launch_year }), startStyle(own, launch_year));
  const traces = () => [observed(history), ...distinct(rows, "launch_year").map(trace)];
  const actual = (year) => where(history, { year })[0]?.population;
  const last = where(rows, { launch_year: rows[0].launch_year }).at(-1);
  const miss = growth(actual(last.year), last.population);
  return figure({
    area,
    title: "What it would have said here",
    height: 300,
    plot: (size) => lineChart(traces(), size, { showlegend: true }),
    rows: rows.map((row) => ({ ...row, actual: actual(row.year) })),
    note:
      miss != null &&
      `Started in ${last.launch_year}, it put ${last.year} ${percent(Math.abs(miss), 1)} too ${miss > 0 ? "high" : "low"}.`,
  });
}
