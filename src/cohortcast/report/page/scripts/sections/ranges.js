// How sure the forecast is: the chance of growth by any year, and each age group's fan.
import { subjectOf } from "areas";
import { chanceAbove, chanceText } from "chance";
import { COLORS, fan, launchRule, layout, NARROW, plain, yearAxis } from "chart";
import { yearSlider } from "controls";
import { build, groupedBy, isForecast, isFirstFormat, where } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import { counted, listed, people, percent, range } from "format";
import { table } from "table";
import { ageGroupName, OWN_HOUSEHOLDS_CAVEAT, OWN_INPUTS_CAVEAT } from "wording";

const PANEL_HEIGHT = 170;
const TITLE_HEIGHT = 24;
const AXIS_HEIGHT = 34;
const TESTED_ON = {
  totals:
    "The ranges of totals are set so that the 80% range would have held about four outcomes in five " +
    "over the fifty years from 1975, judged by a simpler stand-in for the forecast. In calm decades " +
    "it holds more, and in turbulent ones fewer. The ranges of age groups and households have been " +
    "tested only on recent, calm years.",
  place:
    "The ranges of places are set by the misses of one backtest, over recent and calm years. In a " +
    "turbulent decade they would hold less often.",
  recent:
    "The ranges are set by the misses of the last quarter-century, which was a calm one. In a " +
    "turbulent decade they would hold less often.",
};

export function ranges(area, { projection, age_groups = [], households }) {
  if (!isForecast || projection.length < 2) return null;
  const groups = [...groupedBy(age_groups, "age_group")].map(([name, years]) => ({
    name: ageGroupName(name),
    kind: "age groups",
    years,
  }));
  const series = [
    { name: "Everyone", kind: "the total", years: projection, isStrong: true },
    ...groups,
    households && { name: "Households", kind: "households", years: households, key: "households" },
  ].filter(Boolean);
  const slider = yearSlider("Chances for", build.launch_year + 1);
  const answer = el("div", chances(area, series, slider.value()));
  slider.element.oninput = () => answer.replaceChildren(...chances(area, series, slider.value()));
  const caveat = projection.at(-1).has_user_inputs
    ? OWN_INPUTS_CAVEAT
    : households?.at(-1).has_user_inputs && OWN_HOUSEHOLDS_CAVEAT;
  const content = [
    paragraph(
      TESTED_ON[area.geo_level] ?? (isFirstFormat ? TESTED_ON.recent : TESTED_ON.totals),
      reachOfTests(series),
    ),
    caveat && el("p.own-inputs", caveat),
    slider.element,
    answer,
    groups.length > 0 && fans(area, groups, age_groups),
  ];
  return { id: "ranges", title: "How sure it is", content };
}

/** How far ahead the tests go, for what this report projects further. */
function reachOfTests(series) {
  const reaches = series
    .filter(({ years }) => years.at(-1).is_extrapolated)
    .map(({ kind, years }) => {
      const untested = years.find((row) => row.is_extrapolated);
      return `${counted(untested.year - 1 - build.launch_year, "year")} ahead for ${kind}`;
    });
  return reaches.length > 0 && `The tests reach ${listed([...new Set(reaches)])}.`;
}

function chances(area, series, year) {
  const rows = series.map(({ name, years, isStrong, key = "population" }) => {
    const [today, [then]] = [years[0][key], where(years, { year })];
    const chance = chanceAbove(today, then[key], then);
    return { ...then, name, isStrong, today, forecast: then[key], chance };
  });
  const subject = subjectOf(area, "the");
  const mark = (row) => (row.is_extrapolated ? "*" : "");
  return [
    el(
      "p.answer",
      rows[0].chance == null
        ? `There are too few people here to put a chance on growth by ${year}.`
        : `The chance that ${subject} has more people in ${year} than in ${build.launch_year} is ${chanceText(rows[0].chance)}.`,
    ),
    table({
      title: `Ranges and chances in ${year}`,
      rows,
      columns: [
        { head: "Group", cell: (row) => row.name + mark(row) },
        { head: build.launch_year, cell: (row) => people(row.today), isOptional: true },
        { head: year, cell: (row) => people(row.forecast) },
        { head: "80% range", cell: (row) => range(row.lower_80, row.upper_80), wraps: true },
        {
          head: `Chance of more than in ${build.launch_year}`,
          cell: (row) => chanceText(row.chance),
        },
      ],
      note:
        "Chances are read off the ranges, and are no surer than they are. Ranges cannot be added up." +
        (rows.some(mark) ? " * Further ahead than any test on past data." : ""),
    }),
  ];
}

const panelsAcross = (width) => (width < NARROW ? 2 : 3);

/** One panel for each group. Each has its own scale, so its title says how wide its fan ends. */
function fans(area, groups, rows) {
  const heightAt = (width) => PANEL_HEIGHT * Math.ceil(groups.length / panelsAcross(width));

  function plot({ width, height }) {
    const across = panelsAcross(width);
    const down = Math.ceil(groups.length / across);
    const [data, axes, annotations, shapes] = [[], {}, [], []];
    groups.forEach(({ name, years }, index) => {
      const [row, column, n] = [Math.floor(index / across), index % across, index ? index + 1 : ""];
      const [left, top] = [column / across + 42 / width, 1 - row / down - TITLE_HEIGHT / height];
      const traces = fan(name, years);
      const [launch, end] = [years[0].population, years.at(-1)];
      const spread = (end.upper_80 - end.lower_80) / 2 / end.population;
      const title = `<b>${plain(name)}</b>${Number.isFinite(spread) ? ` ±${percent(spread)}` : ""}`;
      shapes.push({
        ...launchRule(),
        ...{ xref: `x${n}`, x1: build.end_year, yref: `y${n}`, y0: launch, y1: launch },
      });
      const panel = layout({
        xaxis: {
          ...yearAxis(traces, width / across),
          domain: [left, (column + 1) / across - 10 / width],
          range: [build.launch_year, build.end_year],
          ...{ anchor: `y${n}`, automargin: false },
        },
        yaxis: {
          domain: [1 - (row + 1) / down + AXIS_HEIGHT / height, top],
          ...{ anchor: `x${n}`, automargin: false, tickformat: "~s", nticks: 5, zeroline: false },
        },
      });
      Object.assign(axes, { [`xaxis${n}`]: panel.xaxis, [`yaxis${n}`]: panel.yaxis });
      data.push(...traces.map((trace) => ({ ...trace, xaxis: `x${n}`, yaxis: `y${n}` })));
      annotations.push({
        ...{ text: title, font: { color: COLORS.ink }, showarrow: false },
        ...{ xref: "paper", x: left, xanchor: "left", yref: "paper", y: top, yanchor: "bottom" },
      });
    });
    const margin = { l: 0, r: 0, t: 0, b: 0 };
    return {
      data,
      layout: layout({ ...axes, annotations, shapes, margin, showlegend: false, hovermode: "x" }),
    };
  }

  return figure({
    area,
    title: "Each age group, with its 80% and 95% ranges",
    height: heightAt,
    plot,
    // A spreadsheet would read 5-17 as a date.
    rows: rows.map((row) => ({ ...row, age_group: row.age_group.replace(/^(\d+)-/, "$1 to ") })),
    note:
      `The darker band is the 80% range, and ± is half its width in ${build.end_year}. The dotted line is the figure ` +
      `of ${build.launch_year}. Each panel has its own scale. ` +
      "A group’s range widens as it fills with people who are not yet born.",
  });
}
