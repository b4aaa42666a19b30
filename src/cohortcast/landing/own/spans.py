"""Bring the ways of typing years and ages to the columns that a layout has."""

from collections.abc import Callable, Mapping

from cohortcast.landing.layouts import Column, Layout
from cohortcast.landing.own import keys
from cohortcast.landing.own.headings import key_of
from cohortcast.landing.own.keys import Span


class CellError(ValueError):
    """Its arguments are the slot that is at fault, if it is one slot, and the cause."""


def columns_of(span: str, layout: Layout) -> list[Column]:
    """Either one column, or two ends."""
    return [column for column in layout.columns if column.name.split("_")[0] == span]


def read_span(
    span: str, cells: Mapping[str, str], headings: Mapping[str, str], layout: Layout
) -> list[str | None]:
    """A value for each of the layout's columns, from a row's cells by slot."""
    columns = columns_of(span, layout)
    is_group = key_of(headings.get(span, span)) not in (span, f"{span}s", "yr")
    if is_group and cells.get(f"{span}_from", "").strip() and not _is_range(span, cells[span]):
        # Beside the two ends, it is only the group's label or number.
        cells = {slot: cell for slot, cell in cells.items() if slot != span}
    first, last = _both_ends(span, cells)
    if first is None and columns[0].is_required:
        slot = next(iter(cells))
        raise CellError(slot, f"gives no {span}" if cells[slot].strip() else "is empty")
    if len(columns) == 1:
        return [_text(_only(span, first, last, cells, layout))]
    is_bare = bool(first) and cells.get(span, "").strip() == str(first)
    if span == "age" and is_group and is_bare and layout.is_instruction:
        raise CellError(
            span, "could be one age or a group: write a band such as 25-29, or head the column age"
        )
    return [_text(first), _text(last)]


def _is_range(span: str, text: str) -> bool:
    try:
        found = keys.years(text) if span == "year" else keys.ages(text)
    except ValueError:
        return False
    return found is not None and found[0] != found[1]


def _both_ends(span: str, cells: Mapping[str, str]) -> Span:
    read = keys.years if span == "year" else keys.ages
    start, end = f"{span}_from", f"{span}_to"
    whole, first = _read(read, span, cells), _read(read, start, cells)
    last = None if keys.is_open_end(cells.get(end, "")) else _read(read, end, cells)
    if last and last[1] not in (last[0], None):
        raise CellError(end, f"is a range, where the last {span} is wanted")
    # One figure in the first column starts a span. A range there is the whole of it.
    if first and first[0] != first[1] and last and last[1] != first[1]:
        raise CellError(start, "is a range that does not end where the next column says")
    ends = (
        first[0] if first else None,
        last[1] if last else first[1] if first and first[0] != first[1] else None,
    )
    if whole is None or whole == ends:
        return ends
    if first is None and last is None:
        return whole
    if first is None and whole[0] == whole[1]:
        return whole[0], ends[1]
    raise CellError(None, f"give either {span}, or {start} and {end}")


def _read(read: Callable[[str], Span | None], slot: str, cells: Mapping[str, str]) -> Span | None:
    try:
        return read(cells.get(slot, ""))
    except ValueError as error:
        raise CellError(slot, str(error)) from None


def _only(
    span: str, first: int | None, last: int | None, cells: Mapping[str, str], layout: Layout
) -> int | None:
    """For a layout whose rows are each about one year, or one age."""
    if span == "age":
        # A life table's ages run 0-1, 1-2 and so on to an open one.
        if first is not None and last in (first, first + 1, None):
            return first
        raise CellError(next(iter(cells)), "is not a single age")
    is_open = last is None and first is not None and not any(map(keys.digits_of, cells.values()))
    if last in (first, None) and not (is_open and span in cells):
        return first
    # A life table of several years' deaths is known by the middle one.
    if layout.name == "own_life_tables" and first and last and first < last:
        return (first + last) // 2
    years = f"{first} to {last}" if last else f"{first} on"
    if layout.holds_totals:
        raise CellError(None, f"a total is for one July, not for {years}")
    if layout.name == "own_deaths":
        raise CellError(None, f"give the deaths of {years} as a yearly mean, under the middle year")
    raise CellError(
        None,
        f"it spans {years}. Is its figure for all those years together, or for each? Say which "
        "years get how many, with a row for each year",
    )


def _text(number: int | None) -> str | None:
    return None if number is None else str(number)
