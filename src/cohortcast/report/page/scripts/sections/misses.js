// The tables of the track record: the method used here, beside simpler ones.
import { distinct, where } from "data";
import { exact, percent } from "format";
import { table } from "table";
import { methodName } from "wording";

const scoreOf = (rows, filter, { launch_year, horizon }) =>
  where(rows, { ...filter, launch_year, horizon })[0] ?? {};

/** `more` are further lines about the method used here. Those without a figure are left out. */
function missTable({ rows, measure, method }, trials, { title, more = [], note }) {
  const miss = (method) => (trial) =>
    percent(scoreOf(rows, { measure, method }, trial).median_error, 1);
  const others = distinct(where(rows, { measure }), "method").filter((other) => other !== method);
  const lines = [
    { name: `${methodName(method)} (used here)`, cell: miss(method), isStrong: true },
    ...others.map((other) => ({ name: methodName(other), cell: miss(other) })),
    { group: "More on the method used here" },
    { name: "Outcomes inside the 80% range", cell: (trial) => percent(trial.coverage_80) },
    { name: "Outcomes inside the 95% range", cell: (trial) => percent(trial.coverage_95) },
    ...more,
    { name: "Areas scored", cell: (trial) => exact(trial.count) },
  ];
  return table({
    title,
    rows: lines.filter(
      ({ group, cell }) => group || trials.some((trial) => /\d/.test(cell(trial))),
    ),
    columns: [
      { head: "Method", cell: (row) => row.name },
      ...trials.map((trial) => ({
        head: `${trial.launch_year} to ${trial.launch_year + trial.horizon}`,
        cell: (row) => row.cell(trial),
      })),
    ],
    note,
  });
}

export function populationMisses(record, trials) {
  const { rows, method, peers } = record;
  const score = (measure, trial) => scoreOf(rows, { measure, method }, trial);
  return missTable(record, trials, {
    title: `Misses in total population, for ${peers}`,
    more: [
      {
        name: "Miss in five-year age groups",
        cell: (trial) => percent(score("age_group", trial).median_error, 1),
      },
      {
        name: "Age groups inside their 80% range",
        cell: (trial) => percent(score("summary_age_group", trial).coverage_80),
      },
    ],
    note:
      "Median absolute percent error; lower is better. A dash marks a method that lacked its inputs. Each run saw no later data, " +
      "but the method’s few fixed settings were chosen with these years known, which flatters it somewhat.",
  });
}

/** Households are known only at a census. Each start is shown at the last one that it reaches. */
export function householdMisses({ rows, method, peers }) {
  const own = where(rows, { measure: "households", method });
  const trials = distinct(own, "launch_year").map((launch_year) =>
    where(own, { launch_year }).at(-1),
  );
  return (
    trials.length > 0 &&
    missTable({ rows, measure: "households", method }, trials, {
      title: `Misses in households, for ${peers}`,
      note: "Median absolute percent error against the census; lower is better.",
    })
  );
}
