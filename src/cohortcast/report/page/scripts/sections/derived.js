// What follows from age: each of the user's tables of rates, applied to the projection.
import { line, lineChart, nthStyle } from "chart";
import { build, groupedBy, sampleWarning } from "data";
import { paragraph } from "dom";
import { figure } from "figure";
import { groupChange, label, people } from "format";
import { table } from "table";
import { LEAD_ASIDE, milestoneYears } from "wording";

export function derived(area, { derived: rows }) {
  if (!rows) return null;
  const measures = [...groupedBy(rows, "measure")].map(([measure, years]) => ({
    name: label(measure),
    years,
    at: (year) => years.find((row) => row.year === year)?.value,
  }));
  const traces = () =>
    measures.map(({ name, years }, index) => line(name, years, { y: "value", ...nthStyle(index) }));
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
      title: "Measures that follow from age",
      height: 300,
      plot: (size) => lineChart(traces(), size, { yaxis: { rangemode: "tozero" } }),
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
