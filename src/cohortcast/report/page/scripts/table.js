// Tables. A column is {head, cell(row)}, with `isText` if it is no number, `isOptional` if a phone
// may leave it out, and `wraps` if a phone may break its numbers over two lines. The first column
// names the row. A row {group} heads those below it.
import { el } from "dom";

export function classesOf(column, index) {
  const isNumber = index > 0 && !column.isText;
  const classes = [
    isNumber && ".number",
    column.isOptional && ".optional",
    column.wraps && ".wraps",
  ];
  return classes.filter(Boolean).join("");
}

export function tableRow(columns, row) {
  if (row.group) return el("tr.group", el("th", { colspan: columns.length }, row.group));
  const cells = columns.map((column, index) =>
    el(
      (index ? "td" : "th") + classesOf(column, index),
      { scope: index ? null : "row" },
      column.cell(row),
    ),
  );
  return el(row.isStrong ? "tr.strong" : "tr", cells);
}

export function tableFrame({ title, heads, body, buttons, note }) {
  const grid = el("table", { "aria-label": title }, el("thead", el("tr", heads)), body);
  return el(
    "div.table",
    el("div.heading", el("h3", title), el("div.buttons", buttons)),
    el("div.scroller", grid),
    note && el("p.note", note),
  );
}

/** Columns that are not given, as in `condition && column`, are left out. */
export function table({ columns, rows, ...frame }) {
  const shown = columns.filter(Boolean);
  const heads = shown.map((column, index) =>
    el(
      `th${classesOf(column, index)}`,
      { scope: "col" },
      column.head instanceof Node ? column.head : String(column.head),
    ),
  );
  return tableFrame({
    ...frame,
    heads,
    body: el(
      "tbody",
      rows.map((row) => tableRow(shown, row)),
    ),
  });
}

/** Each row's value as a bar from zero. `head` is for screen readers. */
export function barColumn(rows, valueOf, head) {
  const values = rows.map((row) => valueOf(row) ?? 0);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const share = (value) => `${(100 * value) / (high - low || 1)}%`;
  function cell(row) {
    const value = valueOf(row) ?? 0;
    const style = `left: ${share(Math.min(value, 0) - low)}; width: ${share(Math.abs(value))}`;
    return el("span.bar", el(value < 0 ? "i.falling" : "i", { style }));
  }
  return { head: el("span.unseen", head), cell, isText: true, isOptional: true };
}

/** A row's name with a line of explanation under it. */
export const explained = (name, explanation) => [name, explanation && el("small", explanation)];
