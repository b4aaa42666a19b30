// Assumptions, warnings and sources.
import { ALL_AREAS, countiesIn, findArea, homeArea } from "areas";
import { build, column, distinct, groupedBy, postalCodes, shared, where } from "data";
import { bullets, el, folded } from "dom";
import { counted, label, listed } from "format";
import { agencyOf, credit } from "sources";
import { table } from "table";
import { leadName } from "wording";

const MOST_UNFOLDED = 3;
const DOMESTIC_SOURCES = { census: "the Census Bureau’s estimates", irs: "IRS tax returns" };
const AGE_PATTERNS = {
  residual: "each county’s own past gains and losses at each age",
  standard: "a standard profile that peaks among young adults",
  pro_rata: "the ages of those who already live there",
};

export function notes(area, { findings = [] }) {
  const content = [
    el("h3", "Assumptions"),
    assumptions(),
    el("h3", "Warnings and notes"),
    warnings(
      findings,
      shared.findings.filter((row) => concerns(row, area)),
    ),
    el("h3", "Sources"),
    downloadWarnings(),
    sources(),
    el(
      "p.note",
      `${credit} Version ${build.cohortcast_version}. The projections are not those agencies’ own.`,
    ),
  ];
  return { id: "notes", title: "Assumptions and sources", content };
}

const assumptions = () =>
  bullets([
    `The projection starts from July 1, ${build.launch_year}. Each year, every county’s people grow a year older, and births, deaths and moves are worked out by age and sex. Larger areas are sums of counties.`,
    `${leadName}: ${shared.scenarios[0].description ?? "no description was given."}`,
    `Moves within the US are measured from ${DOMESTIC_SOURCES[build.domestic_migration]}. The ages of movers follow ${AGE_PATTERNS[build.age_pattern]}, where the data allow.`,
    "Booms, closures, disasters and changes in immigration law are not foreseen.",
    "Projected figures are rounded to three digits at most. Changes are worked out from whole people, before that rounding.",
  ]);

/** A state's findings hold for what lies in it. Areas left out are named only on the widest pages. */
function concerns(finding, area) {
  if (area === ALL_AREAS || !finding.geoid) return true;
  if (finding.geo_level !== "state") return area === homeArea || area.geo_level === "state";
  const counties = area.geo_level === "place" ? [area] : countiesIn(area);
  return (
    area.geo_level !== "state" && counties.some((county) => county.state_fips === finding.geoid)
  );
}

const stateOf = (finding) =>
  finding.geo_level === "state" &&
  finding.geoid &&
  `${findArea("state", finding.geoid)?.name ?? postalCodes[finding.geoid] ?? finding.geoid}: `;

function warnings(findings, wider) {
  const isLead = (row) => [null, build.lead_scenario].includes(row.scenario);
  const text = (row) => [
    row.severity === "warning" && el("b", "Warning. "),
    !isLead(row) && `${label(row.scenario)}: `,
    stateOf(row),
    row.cause,
  ];
  const others = findings.filter((row) => !isLead(row));
  const kinds = [findings.filter(isLead), wider].flatMap((rows) => [
    ...groupedBy(rows, "check_name").values(),
  ]);
  const shown = kinds.filter((rows) => rows.length <= MOST_UNFOLDED).flat();
  return [
    shown.length > 0 && bullets(shown.map(text)),
    kinds.length === 0 && el("p", "None for this area’s main figures."),
    others.length > 0 &&
      folded(`${others.length} more about other scenarios`, bullets(others.map(text))),
    kinds
      .filter((rows) => rows.length > MOST_UNFOLDED)
      .map((rows) =>
        folded(`${label(rows[0].check_name)} (${rows.length})`, bullets(rows.map(text))),
      ),
  ];
}

/** Files that could not be downloaded, so that older ones or none were used. */
function downloadWarnings() {
  const notes = column(shared.missed_downloads, "note");
  return (
    notes.length > 0 &&
    el("div.warnings", el("b", "Warning: not every file could be had"), bullets(notes))
  );
}

function sources() {
  const files = shared.sources.map((file) => ({ ...file, agency: agencyOf(file) }));
  const usesOf = (agency) =>
    [...new Set(where(files, { agency }).flatMap((file) => file.used_for.split(", ")))].sort();
  return [
    bullets(distinct(files, "agency").map((agency) => `${agency}: ${listed(usesOf(agency))}.`)),
    folded(
      `The ${counted(files.length, "file")} used`,
      table({
        title: "Files",
        rows: files,
        columns: [
          { head: "File", cell: (file) => el("span.breakable", file.file_name) },
          { head: "Used for", cell: (file) => file.used_for, isText: true },
          { head: "SHA-256 begins", cell: (file) => file.sha256?.slice(0, 12), isOptional: true },
        ],
      }),
    ),
  ];
}
