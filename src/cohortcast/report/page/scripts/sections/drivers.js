// Why an area grows or shrinks: its change, split into the reasons that the projection has.
import { subjectOf } from "areas";
import { build, sum, where } from "data";
import { bullets, el, paragraph } from "dom";
import { change, counted, decimal, listed, MISSING, people, signed, spoken } from "format";
import { REASONS } from "sections/reasons";
import { barColumn, explained, table } from "table";
import { inLead, rowSource } from "wording";

// A reason under this part of the largest is left to the table.
const WORTH_A_MENTION = 0.15;

export function drivers(area, { drivers: moves, components, projection, assumptions, own_inputs }) {
  if (!moves) return null;
  const parts = [
    ...moves,
    { driver: "natural", people: sum(components, "births") - sum(components, "deaths") },
    { driver: "adjustment", people: sum(components, "adjustment") },
  ];
  const reasons = reasonsOf(parts);
  const total = area.end_population - area.launch_population;
  const content = [
    summary(area, total, reasons),
    reasonTable(area, total, reasons),
    assumptions && assumptionTable(assumptions, components, projection),
    own_inputs && inputList(own_inputs),
  ];
  const verb = total > 0 ? "grows" : total < 0 ? "shrinks" : "holds level";
  return { id: "why", title: `Why it ${verb}`, content };
}

/** A driver that has no words here is still shown, under its own name. */
function reasonsOf(parts) {
  const unknown = parts
    .filter(({ driver }) => !REASONS.some(({ keys }) => keys.includes(driver)))
    .map(({ driver }) => {
      const words = driver.replaceAll("_", " ");
      return { keys: [driver], name: words, gain: words, loss: words, why: () => null };
    });
  return [...REASONS, ...unknown]
    .map((reason) => {
      const own = parts.filter(({ driver }) => reason.keys.includes(driver));
      return { ...reason, people: sum(own, "people") };
    })
    .filter(({ people }) => Math.abs(people) >= 0.5);
}

function summary(area, total, reasons) {
  const largest = Math.max(...reasons.map(({ people }) => Math.abs(people)));
  const phrases = (sign) =>
    reasons
      .filter(({ people }) => sign * people >= WORTH_A_MENTION * largest)
      .sort((a, b) => sign * (b.people - a.people))
      .slice(0, 3)
      .map(({ people, gain, loss }) => `${people > 0 ? gain : loss} (${signed(spoken(people))})`);
  const [along, against] = total < 0 ? [phrases(-1), phrases(1)] : [phrases(1), phrases(-1)];
  const subject = subjectOf(area, "the");
  const size = spoken(Math.abs(total));
  return paragraph(
    size === "0"
      ? `${inLead}, the gains and losses of ${subject} about cancel by ${build.end_year}.`
      : `${inLead}, ${subject} ${total < 0 ? "loses" : "gains"} about ${size} people by ${build.end_year}.`,
    along.length && `The main ${along.length > 1 ? "reasons are" : "reason is"} ${listed(along)}.`,
    against.length &&
      `Working the other way ${against.length > 1 ? "are" : "is"} ${listed(against)}.`,
  );
}

function reasonTable(area, total, reasons) {
  const isCounty = area.geo_level === "county";
  const rows = [...reasons, { name: "The whole change", people: total, isStrong: true }];
  return table({
    title: `What adds people and what takes them away, ${build.launch_year} to ${build.end_year}`,
    rows,
    columns: [
      { head: "Reason", cell: (row) => explained(row.name, row.why?.(row.people > 0)) },
      { head: "People", cell: (row) => signed(people(row.people)) },
      barColumn(rows, (row) => row.people, "People as a bar"),
    ],
    note:
      `${isCounty ? "" : "These are sums over its counties. "}The reasons for moves are the terms of a formula that was fitted ` +
      "to the past. It knows nothing of jobs, housing or policy. Rounded, so they may not add up.",
  });
}

/** Moves are given as they come out, since a count or an event comes on top of the assumed rates. */
function assumptionTable(years, components, projection) {
  const perThousand =
    (key) =>
    ({ year }) => {
      const [[moves], [start]] = [
        where(components, { year }),
        where(projection, { year: year - 1 }),
      ];
      return signed(decimal((1000 * moves[key]) / start.population, 1));
    };
  const factor = (key) => (row) => change(row[key] - 1, 1);
  const rows = [
    { name: "Net moves within the US, per 1,000 people", cell: perThousand("domestic_migration") },
    {
      name: "Net moves from abroad, per 1,000 people",
      cell: perThousand("international_migration"),
    },
    { name: `Birth rates, against ${build.launch_year}`, cell: factor("fertility_factor") },
    {
      name: `Women’s death rates, against ${build.launch_year}`,
      cell: factor("mortality_factor_female"),
    },
    {
      name: `Men’s death rates, against ${build.launch_year}`,
      cell: factor("mortality_factor_male"),
    },
    years.some((row) => row.control_total != null) && {
      name: "Total that it is held to",
      cell: (row) => (row.control_total == null ? MISSING : decimal(row.control_total)),
    },
  ];
  return table({
    title: "What is assumed, year by year",
    rows: rows.filter(Boolean),
    columns: [
      { head: "In the year to July", cell: (row) => row.name },
      ...years.map((values, index) => ({
        head: values.year,
        cell: (row) => row.cell(values),
        isOptional: index > 0 && index < years.length - 1 && index % 2 === 1,
      })),
    ],
  });
}

function inputList(inputs) {
  const more = inputs[0].input_count - inputs.length;
  return [
    el("h3", "The author’s own inputs that act here"),
    bullets([
      ...inputs.map((row) => `${row.understood} (${rowSource(row)}).`),
      more > 0 && `And ${counted(more, "more row")}, listed below with the author’s own inputs.`,
    ]),
  ];
}
