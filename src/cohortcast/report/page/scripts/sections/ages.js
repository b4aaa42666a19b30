// The age pyramid of any year against the launch, and the broad age groups.
import { COLORS, layout } from "chart";
import { yearSlider } from "controls";
import { build, column, sum, where } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import { exact, groupChange, people, percent } from "format";
import { table } from "table";
import { inLead, LEAD_ASIDE } from "wording";

// The first age of each group in the table. A place has no count of those under 18.
const AREA_GROUPS = [0, 5, 18, 25, 45, 65, 85];
const PLACE_GROUPS = [0, 5, 20, 25, 45, 65, 85];
const AGE_SOURCES = {
  county:
    "These are its county’s ages scaled to its size, so they miss whatever sets the place apart, such as a college.",
  place: "These start from the place’s own ages, and move as its county’s do.",
};

export function ages(area, { ages: rows, projection }) {
  if (!rows) return null;
  const hasSexes = rows[0].male != null;
  const groupsIn = (year) => broadGroups(where(rows, { year }), where(projection, { year })[0]);
  const { element: slider, value: year } = yearSlider();
  const groups = el("div", groupTable(groupsIn, year()));
  slider.oninput = () => groups.replaceChildren(groupTable(groupsIn, year()));
  const chart = figure({
    area,
    title: () =>
      `People by age${hasSexes ? " and sex" : ""}, ${year()} against ${build.launch_year}`,
    aside: `${LEAD_ASIDE} ${AGE_SOURCES[rows[0].age_source] ?? ""}`,
    controls: slider,
    height: hasSexes ? 440 : 260,
    plot: () => ({
      data: (hasSexes ? pyramid : bars)(
        where(rows, { year: build.launch_year }),
        where(rows, { year: year() }),
      ),
      layout: barLayout(rows, hasSexes),
    }),
    rows: rows.map(({ year, age_group, male, female, both_sexes }) => ({
      scenario: build.lead_scenario,
      year,
      // A spreadsheet would read 5-9 as a date.
      age_group: age_group.replace("-", " to "),
      ...(hasSexes ? { male, female } : { population: both_sexes }),
    })),
  });
  const summary = paragraph(ageingSentence(groupsIn), AGE_SOURCES[rows[0].age_source]);
  return { id: "ages", title: "Ages", content: [summary, el("div.pair", chart, groups)] };
}

function groupName(from, next) {
  if (next === undefined) return `${from} and over`;
  return from ? `${from} to ${next - 1}` : `Under ${next}`;
}

/** One year's rows, summed into the table's groups. */
function broadGroups(rows, { population, under_18 }) {
  const isBroad = rows[0].male == null;
  const starts = isBroad ? column(rows, "age_from") : under_18 == null ? PLACE_GROUPS : AREA_GROUPS;
  function younger(age = Infinity) {
    if (age === 18 && !isBroad) return under_18;
    const below = rows.filter((row) => row.age_from < age);
    return sum(below, "male") + sum(below, "female") + sum(below, "both_sexes");
  }
  return starts.map((from, index) => {
    const count = Math.max(younger(starts[index + 1]) - younger(from), 0);
    return { from, name: groupName(from, starts[index + 1]), count, share: count / population };
  });
}

function ageingSentence(groupsIn) {
  const share = (year) =>
    percent(
      sum(
        groupsIn(year).filter((group) => group.from >= 65),
        "share",
      ),
    );
  const [from, to] = [build.launch_year, build.end_year];
  const before = share(from) === share(to) ? "as" : `against ${share(from)}`;
  return `${inLead}, people aged 65 and over are ${share(to)} of the population in ${to}, ${before} in ${from}.`;
}

function groupTable(groupsIn, year) {
  const launch = groupsIn(build.launch_year);
  return table({
    title: "Age groups",
    rows: groupsIn(year).map((group, index) => ({ ...group, before: launch[index].count })),
    columns: [
      { head: "Age", cell: (row) => row.name },
      { head: build.launch_year, cell: (row) => people(row.before) },
      { head: year, cell: (row) => people(row.count) },
      { head: "Change", cell: (row) => groupChange(row.before, row.count) },
      { head: "Share", cell: (row) => percent(row.share) },
    ],
    note: "Age groups are less certain than the total.",
  });
}

function side(name, rows, key, sign, marker) {
  return {
    type: "bar",
    orientation: "h",
    name,
    y: column(rows, "age_group"),
    x: rows.map((row) => sign * row[key]),
    customdata: rows.map((row) => people(row[key])),
    hovertemplate: `${key === "both_sexes" ? "People" : key} in ${rows[0].year}: <b>%{customdata}</b><extra></extra>`,
    marker,
  };
}

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact" });
const OUTLINE = { color: "rgba(0, 0, 0, 0)", line: { color: COLORS.ink, width: 1 } };

function pyramid(launch, shown) {
  return [
    side(`Male, ${shown[0].year}`, shown, "male", -1, { color: COLORS.sky }),
    side(`Female, ${shown[0].year}`, shown, "female", 1, { color: COLORS.orange }),
    side(String(build.launch_year), launch, "male", -1, OUTLINE),
    { ...side("", launch, "female", 1, OUTLINE), showlegend: false },
  ];
}

function bars(launch, shown) {
  return [
    side(String(shown[0].year), shown, "both_sexes", 1, { color: COLORS.sky }),
    side(String(build.launch_year), launch, "both_sexes", 1, OUTLINE),
  ];
}

/** One scale for all years, so that the bars move with the slider and the axis does not. */
function barLayout(rows, isMirrored) {
  const widest = Math.max(1, ...rows.flatMap((row) => [row.male, row.female, row.both_sexes]));
  const power = 10 ** Math.floor(Math.log10(widest));
  const step = [0.5, 1, 2, 4]
    .map((times) => times * power)
    .find((size) => size >= 1 && widest / size < 2.6);
  const tickvals = [-2, -1, 0, 1, 2].map((times) => times * step);
  return layout({
    barmode: "overlay",
    bargap: 0.12,
    hovermode: "y unified",
    xaxis: {
      range: [isMirrored ? -1.04 * widest : 0, 1.04 * widest],
      tickvals,
      ticktext: tickvals.map((value) =>
        step < 1e5 ? exact(Math.abs(value)) : COMPACT.format(Math.abs(value)).replace("K", "k"),
      ),
      tickangle: 0,
    },
    yaxis: { type: "category", dtick: 1, tickfont: { size: 11 } },
  });
}
