// A table that the reader can sort, with its middle folded away while it is long.
import { el } from "dom";
import { exact } from "format";
import { saveButton, saveCsv } from "download";
import { classesOf, tableFrame, tableRow } from "table";

const LONGEST_UNFOLDED = 30;
const ROWS_AT_EACH_END = 10;

/**
 * A column with `order(row)` can be sorted by, and the one named `firstSort` is at first. Sorted by
 * one that `hasTwoEnds`, both ends show; by any other, only the top does.
 */
export function sortableTable({ title, scope, columns, rows, firstSort, csvRow, note }) {
  let sortedBy = columns.find((column) => column.head === firstSort);
  let isDescending = true;
  let isFolded = rows.length > LONGEST_UNFOLDED;

  function sorted() {
    const compare = (a, b) => (typeof a === "string" ? a.localeCompare(b) : a - b);
    const sign = isDescending ? -1 : 1;
    return rows.toSorted((a, b) => sign * compare(sortedBy.order(a), sortedBy.order(b)));
  }

  function fill() {
    const drawn = (some) => some.map((row) => tableRow(columns, row));
    const all = sorted();
    const tail = sortedBy.hasTwoEnds ? all.slice(-ROWS_AT_EACH_END) : [];
    const top = all.slice(0, 2 * ROWS_AT_EACH_END - tail.length);
    const hidden = exact(all.length - top.length - tail.length);
    const gap = el("tr.gap", el("td", { colspan: columns.length }, `${hidden} more`));
    body.replaceChildren(...(isFolded ? [...drawn(top), gap, ...drawn(tail)] : drawn(all)));
    more.textContent = isFolded ? `Show all ${exact(all.length)}` : "Show fewer";
    heads.forEach((head, index) => {
      head.ariaSort =
        columns[index] !== sortedBy ? null : isDescending ? "descending" : "ascending";
    });
  }

  function sortBy(column) {
    isDescending = column === sortedBy ? !isDescending : column !== columns[0];
    sortedBy = column;
    fill();
  }

  function fold() {
    isFolded = !isFolded;
    fill();
  }

  const heads = columns.map((column, index) => {
    const { head, order } = column;
    const content = order ? el("button", { onclick: () => sortBy(column) }, head) : head;
    return el(`th${classesOf(column, index)}`, { scope: "col" }, content);
  });
  const body = el("tbody");
  const more = el("button.more", { onclick: fold, hidden: isFolded ? null : "" });
  const buttons = saveButton("CSV", title, () =>
    saveCsv(sorted().map(csvRow), `${scope} ${title}`),
  );
  const frame = tableFrame({ title, heads, body, buttons, note });
  frame.classList.add("ranking");
  frame.querySelector(".scroller").after(more);
  fill();
  return frame;
}
