// Other people's projections, and earlier ones of our own, beside this one.
import { countiesIn, fullNameOf, link, listNameOf } from "areas";
import { build, groupedBy, where } from "data";
import { el, paragraph } from "dom";
import { change, exact, growth, listed, people, percent, signed, spoken } from "format";
import { sortableTable } from "sortable";
import { barColumn, table } from "table";

const MOST_YEARS = 6;
const PARTS = [
  { key: "from_launch_population", name: "A different starting population" },
  { key: "from_births", name: "Births" },
  { key: "from_deaths", name: "Deaths" },
  { key: "from_domestic_migration", name: "Moves within the US" },
  { key: "from_international_migration", name: "Moves from abroad" },
  { key: "from_adjustment", name: "Set totals and other adjustments" },
];

export function others(area, { others: own = [], changes = [] }, { county_differences = [] }) {
  const counties = ["county", "place"].includes(area.geo_level) ? [] : countiesIn(area);
  const byCode = new Map(counties.map((county) => [county.geoid, county]));
  const differences = county_differences
    .filter((row) => byCode.has(row.geoid))
    .map((row) => ({ ...row, county: byCode.get(row.geoid) }));
  const [ofArea, ofCounties] = [own, differences].map((rows) => groupedBy(rows, "source"));
  const sources = [...new Set([...ofArea.keys(), ...ofCounties.keys()])];
  if (!sources.length) return null;
  const content = sources.map((source) => [
    sources.length > 1 && el("h3.source", source),
    ofArea.has(source) && comparison(source, ofArea.get(source)),
    where(changes, { source }).map(split),
    ofCounties.has(source) && largestDifferences(area, source, ofCounties.get(source)),
  ]);
  return { id: "others", title: "Beside other projections", content };
}

const gap = (row) => row.ours - row.population;
const relativeGap = (row) => growth(row.population, row.ours);

function comparison(source, years) {
  const compared = years.filter((row) => row.ours != null);
  if (!compared.length) return paragraph(`“${source}” has no year in common with this report.`);
  const last = compared.at(-1);
  const apart = percent(Math.abs(relativeGap(last)), 1);
  const side = !Math.round(1000 * relativeGap(last))
    ? ""
    : `, which is ${apart} ${gap(last) > 0 ? "higher" : "lower"}`;
  const isInside = last.lower_80 <= last.population && last.population <= last.upper_80;
  const text = side && spoken(last.population) === spoken(last.ours) ? exact : spoken;
  return [
    paragraph(
      `For ${last.year}, “${source}” has ${text(last.population)} people and this report ${text(last.ours)}${side}.`,
      last.year > build.launch_year &&
        last.lower_80 != null &&
        `Its figure lies ${isInside ? "inside" : "outside"} this forecast’s 80% range.`,
    ),
    table({
      title: `Beside “${source}”`,
      rows: someYears(compared),
      columns: [
        { head: "July", cell: (row) => `${row.year}${row.year <= build.launch_year ? "*" : ""}` },
        { head: "The other", cell: (row) => exact(row.population) },
        {
          head: "This report",
          cell: (row) => exact(row.ours),
        },
        { head: "Difference", cell: (row) => signed(exact(gap(row))), isOptional: true },
        { head: "In percent", cell: (row) => change(relativeGap(row), 1) },
      ],
      note:
        "A difference is this report less the other. Both are given in full so that they can be compared, not because they are that exact." +
        (someYears(compared)[0].year <= build.launch_year
          ? " * This report’s figure is an estimate, not a projection."
          : ""),
    }),
  ];
}

/** The launch, where a difference in the starting point shows, the last year, and round ones between. */
function someYears(rows) {
  const ahead = rows.filter((row) => row.year >= build.launch_year);
  const all = ahead.length ? ahead : rows;
  const every = (step) =>
    all.filter((row) => row === all[0] || row === all.at(-1) || row.year % step === 0);
  return [1, 5, 10, 20].map(every).find((some) => some.length <= MOST_YEARS + 1) ?? every(50);
}

function split(row) {
  const parts = PARTS.map(({ key, name }) => ({ name, people: row[key] })).filter(
    ({ people }, index) => index < PARTS.length - 1 || people,
  );
  const rows = [...parts, { name: "The whole difference", people: row.difference, isStrong: true }];
  const natural = row.from_births + row.from_deaths;
  const moves = row.from_domestic_migration + row.from_international_migration;
  const amount = (value) => signed(spoken(value));
  const causes = [
    row.from_launch_population &&
      `${amount(row.from_launch_population)} was already there in ${row.launch_year}`,
    `${amount(natural)} comes from births and deaths`,
    `${amount(moves)} from migration`,
    row.from_adjustment && `${amount(row.from_adjustment)} from adjustments`,
  ];
  if (parts.every((part) => !part.people)) return null;
  return [
    paragraph(
      !row.from_launch_population && `Both have the same population in ${row.launch_year}.`,
      `Of the difference of ${amount(row.difference)} in ${row.year}, ${listed(causes.filter(Boolean))}.`,
    ),
    table({
      title: `Why ${row.year} differs from “${row.source}”`,
      rows,
      columns: [
        { head: "Cause", cell: (part) => part.name },
        { head: "People", cell: (part) => signed(people(part.people)) },
        barColumn(rows, (part) => part.people, "People as a bar"),
      ],
      note:
        `The start is the two figures for ${row.launch_year}, and the rest is summed from then on. Each is its effect on the ` +
        "population, so more deaths count as a minus. Rounded, so they may not add up.",
    }),
  ];
}

function largestDifferences(area, source, rows) {
  const { year } = rows[0];
  const bySize = (value) => (row) => Math.abs(value(row) ?? 0);
  return sortableTable({
    title: `Largest differences from “${source}” in ${year}`,
    scope: fullNameOf(area),
    rows,
    firstSort: "In percent",
    columns: [
      { head: "County", cell: (row) => link(row.county), order: (row) => listNameOf(row.county) },
      { head: "The other", cell: (row) => exact(row.population), order: (row) => row.population },
      {
        head: "This report",
        cell: (row) => exact(row.ours),
        order: (row) => row.ours,
      },
      {
        head: "Difference",
        cell: (row) => signed(exact(gap(row))),
        order: bySize(gap),
        isOptional: true,
      },
      {
        head: "In percent",
        cell: (row) => change(relativeGap(row), 1),
        order: bySize(relativeGap),
      },
      barColumn(rows, relativeGap, "Difference as a bar"),
    ],
    csvRow: (row) => ({
      ...{ geo_level: "county", geoid: row.geoid, name: row.county.name, source, year },
      ...{ other_population: row.population, scenario: build.lead_scenario, population: row.ours },
      difference: gap(row),
    }),
    note: "Differences are ranked by their size, whichever way they go.",
  });
}
