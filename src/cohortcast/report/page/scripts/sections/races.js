// Race and Hispanic origin, where the files give it.
import { line, lineChart, nthStyle } from "chart";
import { build, distinct, isFirstFormat, sum, where } from "data";
import { paragraph } from "dom";
import { figure } from "figure";
import { groupChange, label, people, percent, spoken } from "format";
import { table } from "table";
import { inLead, LEAD_ASIDE } from "wording";

const NAMES = {
  white: "White",
  black: "Black",
  hispanic: "Hispanic",
  asian_pi: "Asian or Pacific Islander",
  aian: "American Indian or Alaska Native",
  two_or_more: "Two or more races",
  white_any_origin: "White",
  black_any_origin: "Black",
  other_any_origin: "Other races",
};

const CHILDREN = {
  asMothers:
    "A child is counted in its mother’s group, which understates the growth of mixed race.",
  asObserved:
    "A child’s group may differ from its mother’s, as it does among today’s young children.",
};

export function races(area, { races: rows }) {
  if (!rows) return null;
  const [launchTotal, endTotal] = [build.launch_year, build.end_year].map((year) =>
    sum(where(rows, { year }), "population"),
  );
  const groups = distinct(rows, "race")
    .map((race, index) => {
      const years = where(rows, { race });
      const [from, to] = [years[0].population, years.at(-1).population];
      return { name: NAMES[race] ?? label(race), style: nthStyle(index), years, from, to };
    })
    .sort((a, b) => b.from - a.from);
  const [most] = groups.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  const origin = rows.some((row) => row.race === "hispanic")
    ? "Hispanic people may be of any race; the other groups are not Hispanic."
    : "Each group includes Hispanic people.";
  const content = [
    paragraph(
      most.to > most.from
        ? `${inLead}, the group that adds the most people is ${most.name}: about ${spoken(most.to - most.from)} by ${build.end_year}.`
        : `${inLead}, no group grows.`,
    ),
    figure({
      area,
      title: "People by race and Hispanic origin",
      aside: LEAD_ASIDE,
      height: 360,
      plot: (size) =>
        lineChart(
          groups.map(({ name, years, style }) => line(name, years, style)),
          size,
          { yaxis: { rangemode: "tozero" } },
        ),
      rows: rows.map((row) => ({ scenario: build.lead_scenario, ...row })),
      note: `${origin} ${isFirstFormat ? CHILDREN.asMothers : CHILDREN.asObserved}`,
    }),
    table({
      title: "Groups and their shares",
      rows: groups,
      columns: [
        { head: "Group", cell: (row) => row.name },
        { head: build.launch_year, cell: (row) => people(row.from) },
        { head: build.end_year, cell: (row) => people(row.to) },
        { head: "Change", cell: (row) => groupChange(row.from, row.to) },
        {
          head: `Share in ${build.launch_year}`,
          cell: (row) => percent(row.from / launchTotal),
          isOptional: true,
        },
        { head: `Share in ${build.end_year}`, cell: (row) => percent(row.to / endTotal) },
      ],
    }),
  ];
  return { id: "race", title: "Race and origin", content };
}
