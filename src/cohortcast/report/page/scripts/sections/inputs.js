// The user's own rows, as the build understood them.
import { homeArea } from "areas";
import { where } from "data";
import { el, folded, paragraph } from "dom";
import { saveButton, saveCsv } from "download";
import { counted, exact, listed } from "format";
import { explained, table } from "table";
import { rowSource } from "wording";

const MOST_UNFOLDED = 12;
const MOST_SHOWN = 200;
const STATUSES = {
  not_applied: "not applied",
  replaced: "replaced by another",
  applied: "applied",
};

/** The whole build's rows. They are open on the widest pages, and folded on the others. */
export function inputs(area, _, { user_inputs: rows }) {
  if (!rows) return null;
  const counts = Object.entries(STATUSES)
    .map(([status, words]) => [where(rows, { status }).length, words])
    .filter(([count]) => count)
    .map(([count, words]) => `${exact(count)} ${count > 1 ? "were" : "was"} ${words}`);
  const list = table({
    title: "The rows, as they were understood",
    rows: rows.slice(0, MOST_SHOWN),
    columns: [
      {
        head: "What it says",
        cell: (row) => explained(row.understood, el("span.breakable", rowSource(row))),
      },
      {
        head: "What became of it",
        cell: (row) =>
          explained(
            row.status === "applied"
              ? "Applied"
              : el("b", row.status === "replaced" ? "Replaced" : "Not applied"),
            row.why,
          ),
        isText: true,
      },
    ],
    buttons: saveButton("CSV", "The author’s own inputs", () => saveCsv(rows, "own inputs")),
    note:
      rows.length > MOST_SHOWN &&
      `These are the first ${MOST_SHOWN}. The CSV button saves them all.`,
  });
  const isWidest = area === homeArea || ["all", "state"].includes(area.geo_level);
  const content = [
    paragraph(
      `The author gave this build ${counted(rows.length, "row")} of assumptions, events, regions or the like, for all its areas.`,
      rows.every((row) => row.status === "applied")
        ? `${rows.length > 1 ? "All were" : "It was"} applied.`
        : `Of those, ${listed(counts.toReversed())}.`,
    ),
    isWidest && rows.length <= MOST_UNFOLDED ? list : folded("Show the rows", list),
  ];
  return { id: "inputs", title: "The author’s own inputs", content };
}
