// Households, the homes that they need, and those who live in none.
import { COLORS, fan, launchRule, line, lineChart } from "chart";
import { build, groupedBy, isForecast, sum } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import {
  decimal,
  exact,
  gained,
  groupChange,
  growth,
  label,
  people,
  percent,
  range,
  signed,
  spoken,
} from "format";
import { table } from "table";
import {
  ageGroupName,
  EXTRAPOLATED_NOTE,
  inLead,
  isLevel,
  LEAD_ASIDE,
  milestoneYears,
  OWN_HOUSEHOLDS_CAVEAT,
} from "wording";

export function households(area, { households: years, household_history = [], households_by_age }) {
  if (!years) return null;
  const content = [
    summary(years[0], years.at(-1)),
    isForecast && years.at(-1).has_user_inputs && el("p.own-inputs", OWN_HOUSEHOLDS_CAVEAT),
    figure({
      area,
      title: `Households, ${(household_history[0] ?? years[0]).year} to ${build.end_year}`,
      height: 320,
      plot: (size) =>
        lineChart([...fan("Households", years, "households"), censuses(household_history)], size, {
          shapes: [launchRule()],
        }),
      rows: [
        ...household_history.map((row) => ({ series: "census", ...row })),
        ...years.map((row) => ({ series: build.lead_scenario, ...row })),
      ],
      aside: LEAD_ASIDE,
      note:
        "Households are the people outside group quarters at each age, times the share of them who head a " +
        `household, scaled to the county’s last census.${household_history.length ? " Dots are census counts." : ""}`,
    }),
    needTable(years),
    households_by_age && ageTable(households_by_age),
  ];
  return { id: "households", title: "Households and housing", content };
}

const censuses = (counts) => ({
  ...line("Census", counts, { y: "households", text: exact, color: COLORS.ink }),
  mode: "markers",
  marker: { color: COLORS.ink, size: 8 },
  cliponaxis: false,
});

function summary(launch, end) {
  const rate = growth(launch.households, end.households) ?? 0;
  const verb = isLevel(rate)
    ? "stay level"
    : `${rate > 0 ? "grow" : "fall"} ${percent(Math.abs(rate))}`;
  const added = end.housing_units_needed - launch.housing_units_needed;
  const homes = gained(Math.abs(added), end.housing_units_needed);
  return paragraph(
    `${inLead}, households ${verb}, from about ${spoken(launch.households)} in ${launch.year} to ${spoken(end.households)} in ${end.year}.`,
    end.housing_units_needed != null &&
      homes !== "0" &&
      `They would need about ${homes} ${added > 0 ? "more" : "fewer"} homes than in ${launch.year}, before replacing any that are lost.`,
  );
}

function needTable(years) {
  const [launch] = years;
  const hasUnits = launch.housing_units_needed != null;
  const ifProjected = (cell) => (row) => (row === launch ? "" : cell(row));
  const notes = [
    hasUnits &&
      "Homes needed are the whole stock, not new building: households plus vacant and seasonal homes, " +
        `which are ${percent(years.at(-1).vacancy_rate)} of the stock in ${build.end_year}. Unless another was given, the vacancy rate is the last census’s.`,
    years.at(-1).is_extrapolated && EXTRAPOLATED_NOTE,
  ];
  return table({
    title: "Households and the homes that they need",
    rows: milestoneYears(years),
    columns: [
      { head: "July", cell: (row) => `${row.year}${row.is_extrapolated ? "*" : ""}` },
      { head: "Households", cell: (row) => people(row.households) },
      isForecast && {
        head: "80% range",
        cell: ifProjected((row) => range(row.lower_80, row.upper_80)),
        isOptional: true,
      },
      { head: "People in each", cell: (row) => decimal(row.persons_per_household, 2) },
      hasUnits && { head: "Homes needed", cell: (row) => people(row.housing_units_needed) },
      hasUnits && {
        head: `Against ${launch.year}`,
        cell: ifProjected((row) =>
          signed(
            gained(
              row.housing_units_needed - launch.housing_units_needed,
              row.housing_units_needed,
            ),
          ),
        ),
      },
    ],
    note: notes.filter(Boolean).join(" "),
  });
}

/** A table of each group at the launch and at the end. */
function startAndEnd({ title, heading, groups, key, note }) {
  const rows = groups.map(([name, years]) => {
    const at = (year) => years.find((row) => row.year === year)?.[key] ?? 0;
    return { name, from: at(build.launch_year), to: at(build.end_year) };
  });
  const total = { name: "All", from: sum(rows, "from"), to: sum(rows, "to"), isStrong: true };
  return table({
    title,
    rows: rows.length > 1 ? [...rows.filter((row) => row.from || row.to), total] : rows,
    columns: [
      { head: heading, cell: (row) => row.name },
      { head: build.launch_year, cell: (row) => people(row.from) },
      { head: build.end_year, cell: (row) => people(row.to) },
      { head: "Change", cell: (row) => groupChange(row.from, row.to) },
    ],
    note,
  });
}

const ageTable = (rows) =>
  startAndEnd({
    title: "Households by the age of the householder",
    heading: "Age",
    groups: [...groupedBy(rows, "age_group")].map(([name, years]) => [ageGroupName(name), years]),
    key: "households",
  });

const QUARTERS = {
  college: "College dormitories",
  correctional: "Prisons and jails",
  juvenile: "Juvenile facilities",
  military: "Military barracks",
  nursing: "Nursing homes",
  other_institutional: "Other institutions",
  other_noninstitutional: "Shelters, group homes and others",
  unknown: "Type not known",
};

export function groupQuarters(area, { group_quarters: rows }) {
  if (!rows) return null;
  const total = (year) =>
    sum(
      rows.filter((row) => row.year === year),
      "population",
    );
  const [from, to] = [total(build.launch_year), total(build.end_year)];
  if (!from && !to) return null;
  const hasTypes = rows.some((row) => row.type !== "unknown");
  const content = [
    paragraph(
      `In ${build.launch_year}, about ${spoken(from)} people (${percent(from / area.launch_population, 1)}) live in group quarters,`,
      "such as dormitories, prisons and nursing homes. They are part of the population in this report.",
      hasTypes
        ? "Dormitories, prisons and barracks keep their size and their ages unless another size was given. Nursing homes follow the number of old people."
        : "No file gives their types here, so only their total is known.",
    ),
    startAndEnd({
      title: "People in group quarters",
      heading: "Type",
      groups: [...groupedBy(rows, "type")].map(([type, years]) => [
        QUARTERS[type] ?? label(type),
        years,
      ]),
      key: "population",
    }),
  ];
  return { id: "quarters", title: "Group quarters", content };
}
