// The top of an area's page: the result in a sentence, then history and projection.
import { countiesIn, homeArea, kindOf, link, nameOf, parentsOf, subjectOf } from "areas";
import { fan, launchRule, line, lineChart, NARROW, nthStyle, observed } from "chart";
import { build, groupedBy, isForecast, shared, where } from "data";
import { bullets, el, paragraph } from "dom";
import { figure } from "figure";
import {
  change,
  decimal,
  exact,
  groupChange,
  growth,
  label,
  MISSING,
  people,
  percent,
  range,
  spoken,
} from "format";
import { table } from "table";
import {
  EXTRAPOLATED_NOTE,
  isLevel,
  leadName,
  methodName,
  milestoneYears,
  OWN_INPUTS_CAVEAT,
  resultSentence,
  tierName,
  TIERS,
} from "wording";

export function outlook(
  area,
  { history = [], projection, findings = [], place_flags, others = [], share_methods = [] },
) {
  const [launch, end] = [projection[0], projection.at(-1)];
  const plan = where(share_methods, { share_method: "housing_unit" }).map(
    ({ year, population }) => ({
      source: methodName("housing_unit"),
      year,
      population,
    }),
  );
  const content = [
    heading(area),
    el("p.lead", resultSentence(subjectOf(area), launch.population, end.population)),
    paragraph(isForecast ? rangeSentence(launch, end) : scenarioSentence()),
    isForecast && end.has_user_inputs && el("p.own-inputs", OWN_INPUTS_CAVEAT),
    warnings(findings),
    keyFigures(area, launch, end),
    chart(area, history, projection, [...others, ...plan]),
    milestones(projection),
    place_flags && placeNotes(area, end, place_flags[0], plan.at(-1)),
  ];
  return { id: "outlook", title: "Outlook", content };
}

export function heading(area) {
  const parents = parentsOf(area).map((parent) => link(parent, nameOf(parent)));
  const kind = label(kindOf(area));
  const size = area.county_count > 1 ? ` of ${exact(area.county_count)} ${countyWord(area)}` : "";
  const parts = [kind + size, ...parents, !homeArea && el("a", { href: "#" }, "All areas")];
  const context = parts.filter(Boolean).flatMap((part, index) => (index ? [" · ", part] : part));
  return [
    el("p.context", context),
    el("h1", area.geo_level === "metro" ? area.name : nameOf(area)),
    el("h2.unseen", "Outlook"),
  ];
}

/** Some states have parishes, boroughs, planning regions or independent cities. */
const countyWord = (area) =>
  countiesIn(area).every(({ name }) => name.endsWith(" County"))
    ? "counties"
    : "counties or their equivalents";

function rangeSentence(launch, end) {
  const isOpen = end.lower_80 < launch.population && launch.population < end.upper_80;
  const otherWay = end.population >= launch.population ? "a decline" : "growth";
  const doubt = isLevel(growth(launch.population, end.population))
    ? "it may well grow or decline"
    : `${otherWay} cannot be ruled out`;
  return (
    `The likely range for ${end.year} is ${range(end.lower_80, end.upper_80, spoken)}` +
    `${isOpen ? `, so ${doubt}` : ""}. ` +
    "Going by past errors, such a range holds the outcome about four times in five, and less often in turbulent times" +
    `${end.is_extrapolated ? ". No test has looked this far ahead" : ""}.`
  );
}

export const scenarioSentence = () =>
  `This is a what-if with no range of likely outcomes. ${shared.scenarios[0].description ?? ""}`;

function warnings(findings) {
  const causes = findings
    .filter((row) => row.is_about_result)
    .map((row) => row.cause);
  return causes.length > 0 && el("div.warnings", el("b", "Read with care"), bullets(causes));
}

function keyFigures(area, launch, end) {
  const tile = (name, value, detail) =>
    el("div", el("dt", `${name} in ${end.year}`), el("dd", el("b", value), el("small", detail)));
  function count(name, key) {
    const rate = groupChange(launch[key], end[key]);
    const before = rate === MISSING ? `${exact(launch[key])} in` : `${rate} from`;
    return tile(name, spoken(end[key]), `${before} ${launch.year}`);
  }
  if (area.geo_level === "place") return null;
  return el(
    "dl.key-figures",
    count("Under 18", "under_18"),
    count("Aged 18 to 64", "age_18_to_64"),
    count("65 and over", "age_65_plus"),
    tile(
      "Median age",
      decimal(end.median_age, 1),
      `${decimal(launch.median_age, 1)} in ${launch.year}`,
    ),
  );
}

/** Dashed, and dotted with its own years where those are few, since it says nothing between them. */
function otherLine([source, years], index, width) {
  const longest = width < NARROW ? 16 : 44;
  const name = source.length > longest ? `${source.slice(0, longest - 1)}…` : source;
  const style = { ...nthStyle(index + 1), dash: index % 2 ? "dot" : "dash", text: exact };
  return { ...line(name, years, style), mode: years.length < 8 ? "lines+markers" : "lines" };
}

/** `others` are rows of {source, year, population}, drawn beside the projection. */
function chart(area, history, projection, others) {
  const lastTested =
    isForecast && projection.at(-1).is_extrapolated
      ? projection.findLast((row) => !row.is_extrapolated)?.year
      : null;
  const above = { yref: "paper", y: 1, yanchor: "bottom", showarrow: false, font: { size: 11 } };

  const sources = [...groupedBy(others, "source")];

  function plot(size) {
    const shapes = [launchRule()];
    const annotations = [
      { ...above, text: "Estimates", x: build.launch_year, xanchor: "right", xshift: -4 },
    ];
    if (lastTested) {
      const veil = { fillcolor: "rgba(255, 255, 255, 0.4)", line: { width: 0 } };
      shapes.push(launchRule(lastTested), {
        ...launchRule(lastTested),
        type: "rect",
        x1: build.end_year,
        ...veil,
      });
      annotations.push({ ...above, text: "Extrapolated", x: build.end_year, xanchor: "right" });
    }
    const traces = [
      ...fan(leadName, projection),
      observed(history),
      ...sources.map((source, index) => otherLine(source, index, size.width)),
    ];
    return lineChart(traces, size, {
      ...(others.length && { showlegend: true }),
      shapes,
      annotations,
      margin: { t: 22 },
      legend: { y: 1.07 },
    });
  }

  const bounds = ({
    year,
    population,
    lower_80,
    upper_80,
    lower_95,
    upper_95,
    is_extrapolated,
  }) => ({
    series: build.lead_scenario,
    year,
    population,
    lower_80,
    upper_80,
    lower_95,
    upper_95,
    is_extrapolated,
  });
  return figure({
    area,
    title: `Population, ${(history[0] ?? projection[0]).year} to ${build.end_year}`,
    height: 380 + 10 * sources.length,
    plot,
    rows: [
      ...history.map(({ year, population }) => ({ series: "estimate", year, population })),
      ...projection.map(bounds),
      ...others.map(({ source, year, population }) => ({ series: source, year, population })),
    ],
    note:
      "People on July 1. Past estimates are adjusted to meet each census." +
      (lastTested
        ? ` Tests on past data reach ${lastTested - build.launch_year} years ahead, so after ${lastTested} the ranges are extrapolated.`
        : ""),
  });
}

function milestones(projection) {
  const [launch, end] = [projection[0], projection.at(-1)];
  const rows = milestoneYears(projection);
  const ifProjected = (cell) => (row) => (row === launch ? "" : cell(row));
  const isMarked = (row) => isForecast && row.is_extrapolated;
  return table({
    title: "Selected years",
    rows,
    columns: [
      { head: "July", cell: (row) => `${row.year}${isMarked(row) ? "*" : ""}` },
      { head: "Population", cell: (row) => (row === launch ? exact : people)(row.population) },
      {
        head: "Change",
        cell: ifProjected((row) => change(growth(launch.population, row.population))),
      },
      isForecast && {
        head: "80% range",
        cell: ifProjected((row) => range(row.lower_80, row.upper_80)),
      },
      isForecast && {
        head: "95% range",
        cell: ifProjected((row) => range(row.lower_95, row.upper_95)),
        isOptional: true,
      },
      end.tier_low != null && {
        head: "Tier’s fixed band",
        cell: ifProjected((row) => range(row.tier_low, row.tier_high)),
        isOptional: isForecast,
      },
    ],
    note: rows.some(isMarked) && EXTRAPOLATED_NOTE,
  });
}

const FLAGS = {
  has_likely_annexation:
    "Its population once rose in a single step, as after an annexation. That step is kept out of the trend.",
  has_one_off_drop:
    "Its population once fell in a single step. That step is kept out of the trend.",
  has_regime_change:
    "Its pace of growth has changed sharply, as in a boom or a bust, so the past is a weaker guide.",
  has_short_history: "It has too little history for a trend, so its share is held where it is.",
};

function placeNotes(place, end, flags, planned) {
  const detail = TIERS[place.tier]?.detail;
  return [
    el("h3", "How this place is projected"),
    bullets([
      `It is given a share of its county’s projection. That share has been ${place.trend_class}.`,
      `By its size it is in the ${tierName(place.tier)} tier${detail ? `, which gets ${detail}` : ""}. The tier’s ` +
        `fixed band of ±${percent(growth(end.population, end.tier_high))} is a convention, not a probability.`,
      ...Object.keys(FLAGS).map((flag) => flags[flag] && FLAGS[flag]),
      planned
        ? `The homes planned for it would bring it to about ${people(planned.population)} people in ${planned.year}. That is the dashed line, which counts no homes but those listed. The other figures here leave the plan out.`
        : "Future annexations, zoning and building plans are not known to the projection.",
    ]),
  ];
}
