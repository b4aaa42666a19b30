"""Check each cell against its column, and spell it plainly. The result is still text."""

import re

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.landing.layouts import Column, Kind
from cohortcast.landing.tables import spelling
from cohortcast.landing.tables.headers import Field
from cohortcast.landing.tables.table import ROW_NUMBER, Table

# More than any count of people, or of thousands of dollars.
MAX_DIGITS = 12
COUNTED_IN_APRIL = ("own_households", "own_householders", "own_group_quarters")
# Not from #, with which an error starts.
PLAIN_TEXT = r'^[!"$-~][!-~]*( [!-~]+)*$'
PLAIN_WHOLE = rf"^-?\d{{1,{MAX_DIGITS}}}$"
# Three decimals are left out, since they may be thousands.
PLAIN_NUMBER = rf"^-?(0\.\d+|\d{{1,{MAX_DIGITS}}}(\.\d{{1,2}}|\.\d{{4,}})?)$"


class CellReader:
    """Reads one table's batches, and remembers which decimal marks they have shown.

    Arrow passes the cells that are plain already. Python sees each of the others once.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        self.fields = table.header.fields
        self.separator = table.separator
        self.marks_shown: dict[Field, set[str]] = {field: set() for field in self.fields.values()}

    def read(self, batch: pa.Table) -> pa.Table:
        columns = {name: batch[name].combine_chunks() for name in batch.column_names}
        encoded = {
            name: pc.dictionary_encode(columns[name])
            for name, field in self.fields.items()
            if not _is_all_digits(columns[name], field.column)
            and field.column.kind is not Kind.AS_TYPED
        }
        for name, cells in encoded.items():
            if self.fields[name].column.kind not in (Kind.TEXT, Kind.DATE):
                self.marks_shown[self.fields[name]] |= _marks_shown(cells.dictionary)
        for name, cells in encoded.items():
            columns[name] = self._respell_all(cells, self.fields[name], columns[ROW_NUMBER])
        return pa.table(columns)

    def _respell_all(self, cells: pa.DictionaryArray, field: Field, rows: pa.Array) -> pa.Array:
        needs_work = pc.invert(_is_plain(cells.dictionary, field.column))
        # What a column shows of its decimal mark counts before what the others show.
        marks = self.marks_shown[field] or set().union(*self.marks_shown.values())
        respelled = []
        for text in cells.dictionary.filter(needs_work).to_pylist():
            try:
                respelled.append(self._respell(text, field.column, marks))
            except ValueError as error:
                at_fault = rows.filter(pc.equal(cells.dictionary_decode(), text))
                self.table.refuse(at_fault, at_cell(field.heading, text, str(error)))
                respelled.append(None)
        plain = pc.replace_with_mask(cells.dictionary, needs_work, pa.array(respelled, pa.string()))
        return plain.take(cells.indices)

    def _respell(self, text: str, column: Column, marks: set[str]) -> str | None:
        if text.strip().lower() in column.blanks:
            return None
        if not text.strip():
            raise ValueError("is empty")
        if column.kind is Kind.TEXT:
            spelling.check_not_error(text)
            return spelling.plain_text(text)
        if column.kind is Kind.DATE:
            return _date(text, self.table.header.layout.name)
        if self.table.header.layout.is_own:
            spelling.check_not_error(text)
        bare = spelling.bare_number(text)
        number = spelling.parse_number(bare, column.kind, marks, self.separator)
        if abs(number) >= 10**MAX_DIGITS:
            raise ValueError("is too large")
        plain = str(int(number)) if number == int(number) else repr(float(number))
        if plain in column.blanks:
            return None
        if number < 0 <= column.low:
            raise ValueError("is negative")
        if not column.low <= number <= column.high:
            raise ValueError(f"is outside {column.low} to {column.high}")
        return plain


def at_cell(heading: str, text: str, cause: str) -> str:
    """What follows a row's number in a message about one of its cells."""
    shown = repr(text.strip()[:40]) if text.strip() else "the cell"
    return f", column {heading}: {shown} {cause}"


def _date(text: str, layout: str) -> str:
    """A year alone is its July; but households and group quarters are counted by the census."""
    if not re.fullmatch(r"(19|20|21)[0-9]{2}", year := text.strip()):
        return spelling.parse_date(text).isoformat()
    if int(year) % 10:
        return f"{year}-07-01"
    if layout in COUNTED_IN_APRIL:
        return f"{year}-04-01"
    raise ValueError(f"could be the census or July: write {year}-04-01 or {year}-07-01")


def _marks_shown(numbers: pa.Array) -> set[str]:
    marked = numbers.filter(pc.match_substring_regex(numbers, "[.,]"))
    is_plain = pc.match_substring_regex(marked, PLAIN_NUMBER)
    others = map(spelling.bare_number, marked.filter(pc.invert(is_plain)).to_pylist())
    marks = set(filter(None, map(spelling.decimal_mark_shown, others)))
    return marks | {"."} if pc.any(is_plain).as_py() else marks


def _is_all_digits(cells: pa.Array, column: Column) -> bool:
    """Nearly every column is bare digits within its range, and needs no more than this glance."""
    if column.kind in (Kind.TEXT, Kind.DATE) or not pc.all(pc.ascii_is_decimal(cells)).as_py():
        return False
    longest = pc.max(pc.binary_length(cells)).as_py()
    if longest > MAX_DIGITS:
        return False
    if column.low <= 0 and 10**longest - 1 <= column.high:
        return True
    extremes = pc.min_max(cells.cast(pa.int64())).as_py()
    return column.low <= extremes["min"] and extremes["max"] <= column.high


def _is_plain(cells: pa.Array, column: Column) -> pa.Array:
    if column.kind is Kind.DATE:
        return pa.repeat(False, len(cells))
    if column.kind is Kind.TEXT:
        is_plain = pc.match_substring_regex(cells, PLAIN_TEXT)
    else:
        pattern = PLAIN_WHOLE if column.kind is Kind.WHOLE else PLAIN_NUMBER
        numbers = pc.if_else(pc.match_substring_regex(cells, pattern), cells, "nan")
        numbers = numbers.cast(pa.float64()).to_numpy()
        is_plain = pa.array((numbers >= column.low) & (numbers <= column.high))
    is_blank = pc.is_in(pc.ascii_lower(cells), pa.array(column.blanks, pa.string()))
    return pc.and_not(is_plain, is_blank)
