// Other methods on the same history: models for an area, ways to trend its share for a place.
import {
  COLORS,
  launchRule,
  layout,
  line,
  lineChart,
  NARROW,
  nthStyle,
  observed,
  plain,
  tickFormat,
} from "chart";
import { build, distinct, where } from "data";
import { paragraph } from "dom";
import { figure } from "figure";
import { change, growth, people, range, spoken } from "format";
import { explained, table } from "table";
import { methodName } from "wording";

// In the order shown.
const DESCRIPTIONS = {
  forecast: "Cohort-component, with the assumptions that did best in backtests.",
  cohort_component: "The baseline scenario: recent rates continue, age by age.",
  component_extrapolation: "The last ten years’ average rates continue, regardless of age.",
  arima_drift: "A time series of the total, returning to its long-run growth.",
  arima: "A time series of the total, in which growth dies away.",
  damped: "The share’s recent trend fades year by year. This is the one used above.",
  housing_unit: "The planned homes are built and filled, within the county’s total.",
  linear: "The share’s trend goes on undiminished.",
  constant: "The place keeps its present share of the county.",
};
const BAND_KINDS = {
  calibrated: "95%, from past errors",
  model: "95%, if the model is right",
  scenarios: "Scenarios, not a probability",
};

function seriesOf(rows, key) {
  const order = Object.keys(DESCRIPTIONS);
  return distinct(rows, key)
    .sort((a, b) => order.indexOf(a) - order.indexOf(b))
    .map((method, index) => {
      const years = where(rows, { [key]: method });
      return { method, name: methodName(method), style: nthStyle(index), years, ...years.at(-1) };
    });
}

function spread(series) {
  const ends = series.map((one) => one.population);
  return `from about ${spoken(Math.min(...ends))} to ${spoken(Math.max(...ends))} in ${build.end_year}`;
}

function pathsFigure(area, title, series, history, rows) {
  const traces = () => [
    observed(history),
    ...series.map(({ name, years, style }) => line(name, years, style)),
  ];
  return figure({
    area,
    title,
    rows,
    height: 340,
    plot: (size) => lineChart(traces(), size, { shapes: [launchRule()] }),
  });
}

function endTable(area, series, ...more) {
  const yearly = (row) =>
    (1 + growth(area.launch_population, row.population)) **
      (1 / (build.end_year - build.launch_year)) -
    1;
  return table({
    title: `Where each ends in ${build.end_year}`,
    rows: series,
    columns: [
      { head: "Method", cell: (row) => explained(row.name, DESCRIPTIONS[row.method]) },
      { head: "Population", cell: (row) => people(row.population) },
      { head: "Growth a year", cell: (row) => change(yearly(row), 1) },
      ...more,
    ],
  });
}

export function models(area, { models: rows, history = [] }) {
  const series = seriesOf(rows ?? [], "model");
  if (series.length < 2) return null;
  const bandCell = (row) =>
    explained(range(row.lower_95, row.upper_95), row.lower_95 != null && BAND_KINDS[row.band_kind]);
  const content = [
    paragraph(
      `Given the same history, the models’ results run ${spread(series)}.`,
      "The closer they are, the less the result depends on the choice of method.",
    ),
    pathsFigure(area, "Population by model", series, history, rows),
    figure({
      area,
      title: `Each model’s result and band in ${build.end_year}`,
      height: 50 + 32 * series.length,
      plot: (size) => bandChart(series, area.launch_population, size),
      rows: where(rows, { year: build.end_year }),
      note: `The dotted line is the population in ${build.launch_year}. Bands are 95% ranges${
        series.some(isScenarioFan)
          ? ", except the dashed one, which spans the migration scenarios and is not a probability"
          : ""
      }.`,
    }),
    endTable(area, series, { head: "Band", cell: bandCell, isOptional: true }),
  ];
  return { id: "models", title: "Models compared", content };
}

const isScenarioFan = (model) => model.band_kind === "scenarios" && model.lower_95 != null;

function bandChart(series, launchPopulation, { width }) {
  const data = series.flatMap((model, y) => [
    {
      mode: "lines",
      x: [model.lower_95, model.upper_95],
      y: [y, y],
      line: {
        color: model.style.color,
        width: 3,
        dash: isScenarioFan(model) ? "6px,4px" : "solid",
      },
      hoverinfo: "skip",
    },
    {
      mode: "markers",
      x: [model.population],
      y: [y],
      marker: { color: model.style.color, size: 12, line: { color: "#fff", width: 1.5 } },
      hovertemplate: `<b>${people(model.population)}</b> (${range(model.lower_95, model.upper_95)})<extra></extra>`,
    },
  ]);
  const ticktext = series.map(({ name }) =>
    plain(name).replace(" ", width < NARROW ? "<br>" : " "),
  );
  return {
    data,
    layout: layout({
      showlegend: false,
      shapes: [launchRule(launchPopulation)],
      xaxis: {
        tickformat: tickFormat(launchPopulation, width),
        zeroline: false,
        nticks: width < NARROW ? 4 : 7,
        tickangle: 0,
      },
      yaxis: {
        tickvals: [...series.keys()],
        ticktext,
        range: [series.length - 0.5, -0.5],
        showgrid: false,
        zeroline: false,
        tickfont: { color: COLORS.ink },
      },
    }),
  };
}

export function shareMethods(place, { share_methods: rows, history = [] }) {
  const series = seriesOf(rows ?? [], "share_method");
  if (series.length < 2) return null;
  const content = [
    paragraph(
      `Depending on what becomes of its share of the county, the population runs ${spread(series)}.`,
    ),
    pathsFigure(place, "Population by share method", series, history, rows),
    endTable(place, series),
  ];
  return { id: "models", title: "Methods compared", content };
}
