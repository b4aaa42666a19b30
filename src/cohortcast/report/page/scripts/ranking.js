// Areas ranked by their growth or their size.
import { link, listNameOf } from "areas";
import { build, isForecast } from "data";
import { change, exact, gained, people, range, signed } from "format";
import { sortableTable } from "sortable";
import { barColumn } from "table";

const MARKS = [
  { flag: "has_warning", mark: "†", meaning: "Has a warning: see its page." },
  {
    flag: "has_user_inputs",
    mark: "‡",
    meaning: `Changed by the author’s own inputs${isForecast ? ", which the range’s track record does not cover" : ""}.`,
  },
];

const gain = (area) => area.end_population - area.launch_population;

function columnsFor(areas, heading, extra) {
  const name = (area) => [link(area), MARKS.map(({ flag, mark }) => area[flag] && `\u00a0${mark}`)];
  const ranged = (area) => range(area.lower_80, area.upper_80);
  return [
    { head: heading, cell: name, order: listNameOf },
    ...extra,
    {
      head: build.launch_year,
      cell: (a) => exact(a.launch_population),
      order: (a) => a.launch_population,
    },
    { head: build.end_year, cell: (a) => people(a.end_population), order: (a) => a.end_population },
    isForecast && { head: "80% range", cell: ranged, isOptional: true },
    {
      head: "Gain or loss",
      cell: (a) => signed(gained(gain(a), a.end_population)),
      order: gain,
      isOptional: true,
    },
    { head: "Change", cell: (a) => change(a.growth), order: (a) => a.growth, hasTwoEnds: true },
    barColumn(areas, (a) => a.growth, "Change as a bar"),
  ].filter(Boolean);
}

function csvRow(area) {
  const { geo_level, geoid, name, tier, launch_population, end_population, lower_80, upper_80 } =
    area;
  const { lead_scenario: scenario, launch_year, end_year } = build;
  const row = {
    geo_level,
    geoid,
    name,
    ...(tier && { tier }),
    scenario,
    launch_year,
    launch_population,
  };
  return { ...row, end_year, end_population, lower_80, upper_80, growth: area.growth };
}

export function ranking({ title, scope, heading, areas, extra = [], bySize = false, note }) {
  const marks = MARKS.filter(({ flag }) => areas.some((area) => area[flag]));
  return sortableTable({
    title,
    scope,
    columns: columnsFor(areas, heading, extra),
    rows: areas,
    firstSort: bySize ? build.launch_year : "Change",
    csvRow,
    note: [note, ...marks.map(({ mark, meaning }) => `${mark}\u00a0${meaning}`)]
      .filter(Boolean)
      .join(" "),
  });
}
