// The counties of an area on a map, by a measure and a year that the reader chooses.
import { addressOf, countiesIn, findArea, fullNameOf, link, listNameOf } from "areas";
import { choice, yearSlider } from "controls";
import { build, groupedBy, where } from "data";
import { el, withCommas } from "dom";
import { figure } from "figure";
import { change, exact, growth, listed, MISSING, people, percent } from "format";
import { changeClasses, countClasses, shareClasses } from "map/classes";
import { drawMap } from "map/drawing";
import { followPointing } from "map/pointing";
import { panelsOf, shapeOf } from "map/projection";
import { LEAD_ASIDE } from "wording";

const HINT =
  "Choose a county to open its page. By keyboard: Tab to the map, then arrows or a first letter, and Enter.";
const MOST_NAMED = 60;
const LEGAL_TYPE = / (County|Parish|(City and )?Borough|Census Area|Municipality|Planning Region)$/;

const changeIn = (key) => ({
  value: (row, launch) => growth(launch[key], row[key]),
  text: (value) => change(value, 1),
  classes: (values) => changeClasses(values, percent),
  isChange: true,
});
const MEASURES = [
  {
    name: "Growth",
    title: (year) => `Change in population, ${build.launch_year} to ${year}`,
    ...changeIn("population"),
  },
  {
    name: "Aged 65 and over",
    title: (year) => `Share of people aged 65 and over in ${year}`,
    value: (row) => (row.population ? row.age_65_plus / row.population : null),
    text: (value) => percent(value, 1),
    classes: (values) => shareClasses(values, percent),
  },
  {
    name: "Households",
    title: (year) => `Households in ${year}`,
    value: (row) => row.households,
    text: people,
    classes: (values) => countClasses(values, exact),
  },
  {
    name: "Growth in households",
    title: (year) => `Change in households, ${build.launch_year} to ${year}`,
    ...changeIn("households"),
  },
];

export function map(area, _, { shapes: rows = [], county_years = [] }) {
  if (["county", "place"].includes(area.geo_level) || !rows.length) return null;
  const counties = countiesIn(area).toSorted((a, b) => listNameOf(a).localeCompare(listNameOf(b)));
  const outlines = new Map(rows.map((row) => [addressOf(row), row]));
  const shapes = counties
    .filter((county) => outlines.has(addressOf(county)))
    .map((county) => ({
      county,
      state: county.state_fips,
      ...shapeOf(outlines.get(addressOf(county))),
    }));
  const missing = counties.filter((county) => !outlines.has(addressOf(county)));
  const content = [
    shapes.length > 0 && mapFigure(area, shapes, bordersOf(area, rows), county_years),
    missing.length > 0 && notDrawn(missing),
  ];
  return { id: "map", title: "Map", content };
}

/** State lines are drawn on the page of all areas, which alone holds states whole. */
function bordersOf(area, rows) {
  const states = area.geo_level === "all" ? where(rows, { geo_level: "state" }) : [];
  return new Map(states.map((state) => [state.geoid, shapeOf(state)]));
}

function mapFigure(area, shapes, borders, countyYears) {
  const years = groupedBy(countyYears, "geoid");
  const valueOf = (measure, { county }, year) => {
    const own = years.get(county.geoid);
    return measure.value(own[year - build.launch_year], own[0]);
  };
  // One set of classes for all years, so that the colours move with the slider and the legend does not.
  const measures = MEASURES.flatMap((measure) => {
    const values = (measure.isChange ? [build.end_year] : [build.launch_year, build.end_year])
      .flatMap((year) => shapes.map((shape) => valueOf(measure, shape, year)))
      .filter((value) => value != null);
    return values.length ? { ...measure, classes: measure.classes(values) } : [];
  });
  const measure = choice("What the map shows", measures);
  const year = yearSlider("Map of", build.launch_year);
  const readout = el("p.readout", { "data-hint": HINT });
  const panels = panelsOf(shapes);

  function describe(shape) {
    const value = valueOf(measure.value(), shape, year.value());
    const text = measure.value().text(value);
    return {
      href: `#${addressOf(shape.county)}`,
      name: listNameOf(shape.county),
      label: shape.county.name.replace(LEGAL_TYPE, ""),
      value,
      text: text === MISSING ? "no figure" : text,
    };
  }

  const paint = (size) =>
    followPointing(
      drawMap({ panels, classes: measure.value().classes, describe, borders, caption }, size),
      readout,
    );
  return figure({
    area,
    title: () => measure.value().title(year.value()),
    controls: [measure.element, year.element, readout],
    height: 560,
    paint,
    rows: () =>
      shapes.map(({ county }) => ({
        geo_level: county.geo_level,
        name: fullNameOf(county),
        scenario: build.lead_scenario,
        ...years.get(county.geoid)[year.value() - build.launch_year],
        growth: valueOf(MEASURES[0], { county }, year.value()),
      })),
    aside: LEAD_ASIDE,
    note:
      "In brackets, the number of counties. A county’s size on the map is its land, not its people." +
      (panels.length > 1 ? " Each boxed part has a scale of its own." : ""),
  });
}

function caption({ shapes }) {
  const states = [...new Set(shapes.map((shape) => shape.state))];
  const names = states.map((code) => findArea("state", code)?.name).filter(Boolean);
  return names.length > 2 ? `${names.length} states` : listed(names);
}

function notDrawn(counties) {
  const links = withCommas(counties.map((county) => link(county)));
  const words = "Not on the map, because the boundary files have no shape for";
  return counties.length > MOST_NAMED
    ? el("details", el("summary", `${words} them: ${exact(counties.length)} counties`), links)
    : el("p.note", `${words} ${counties.length > 1 ? "them" : "it"}: `, links, ".");
}
