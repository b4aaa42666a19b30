// What follows from age: each of the user's tables of rates, applied to the projection.
import { line, lineChart, nthStyle } from "chart";
import { build, groupedBy, sampleWarning } from "data";
import { paragraph } from "dom";
import { figure } from "figure";
import { decimal, groupChange, label, people } from "format";
import { table } from "table";
import { LEAD_ASIDE, milestoneYears } from "wording";

export function derived(area, { derived: rows }) {
  if (!rows) return null;
  const measures = [...groupedBy(rows, "measure")].map(([measure, years]) => ({
    name: label(measure),
    years,
    at: (year) => years.find((row) => row.year === year)?.value,
  }));
  // On one scale of counts, a labour force would flatten a school's enrolment.
  const isRelative = measures.length > 1 && measures.every(({ years }) => years[0].value > 0);
  const trace = ({ name, years }, index) =>
    isRelative
      ? line(
          name,
          years.map(({ year, value }) => ({ year, value: (100 * value) / years[0].value })),
          { y: "value", text: (value) => decimal(value, 1), ...nthStyle(index) },
        )
      : line(name, years, { y: "value", ...nthStyle(index) });
  const axes = isRelative ? {} : { yaxis: { rangemode: "tozero" } };
  const shown = milestoneYears(measures[0].years).map((row) => row.year);
  const content = [
    paragraph(
      "Each measure is the projected people at each age, times a rate given for this build.",
      sampleWarning
        ? "The sample’s rates are made up."
        : "It is only as good as those rates, and has no range.",
    ),
    figure({
      area,
      title: `Measures that follow from age${isRelative ? `, with ${build.launch_year} as 100` : ""}`,
      height: 300,
      plot: (size) => lineChart(measures.map(trace), size, axes),
      rows: rows.map((row) => ({ scenario: build.lead_scenario, ...row })),
      aside: LEAD_ASIDE,
    }),
    table({
      title: "Derived measures",
      rows: measures,
      columns: [
        { head: "Measure", cell: (row) => row.name },
        ...shown.map((year, index) => ({
          head: year,
          cell: (row) => people(row.at(year)),
          isOptional: index > 0 && index < shown.length - 1,
        })),
        { head: "Change", cell: (row) => groupChange(row.at(shown[0]), row.at(shown.at(-1))) },
      ],
    }),
  ];
  return { id: "derived", title: "What follows from age", content };
}
