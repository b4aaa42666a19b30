// The embedded figures. Each table is named after its query in the sql folder.

const embedded = JSON.parse(document.getElementById("embedded").textContent);

function rowsOf(columns) {
  const names = Object.keys(columns);
  const row = (_, index) => Object.fromEntries(names.map((name) => [name, columns[name][index]]));
  return names.length ? columns[names[0]].map(row) : [];
}

function tablesOf(columnsByTable) {
  const entries = Object.entries(columnsByTable).map(([name, columns]) => [name, rowsOf(columns)]);
  return Object.fromEntries(entries);
}

export const { postalCodes, sampleWarning } = embedded;
export const shared = tablesOf(embedded.tables);
export const [build] = shared.build;
export const isForecast = build.lead_scenario === "forecast";
// Version 0.1 wrote it, with that version's method.
export const isFirstFormat = build.format_version === 1;

async function unpacked(packed) {
  const bytes = Uint8Array.from(atob(packed), (c) => c.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return tablesOf(await new Response(json).json());
}

/** One area's tables. One in which it has no rows is absent. */
export const unpack = (address) => unpacked(embedded.packedAreas[address]);

/** The bulky tables about all areas, once they are unpacked. */
export const whole = unpacked(embedded.packedWhole);

export const column = (rows, name) => rows.map((row) => row[name]);

export const sum = (rows, name) => rows.reduce((total, row) => total + row[name], 0);

export const distinct = (rows, name) => [...new Set(column(rows, name))];

/** A map from each value of a column to its rows. */
export function groupedBy(rows, name) {
  const groups = new Map(distinct(rows, name).map((value) => [value, []]));
  rows.forEach((row) => groups.get(row[name]).push(row));
  return groups;
}

/** The rows that have these values. */
export const where = (rows, values) =>
  rows.filter((row) => Object.entries(values).every(([name, value]) => row[name] === value));
