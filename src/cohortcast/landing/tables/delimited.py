"""Read text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import io
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import GRID_READERS, Kind
from cohortcast.landing.tables.headers import ROWS_SEARCHED, Header, accept, best_header
from cohortcast.landing.tables.table import ROW_NUMBER, Table

SEPARATORS = ",\t;|"


def find_tables(first_block: str, blocks: Iterator[str], name: str) -> Iterator[Table]:
    for separator in SEPARATORS if GRID_READERS else "":
        first_rows = [cells for _, cells in _first_rows(first_block, separator)]
        for reader in GRID_READERS:
            if first_rows and reader.takes(first_rows):
                rows = _all_rows(chain([first_block], blocks), separator)
                yield from map(Table.of, reader.read(name, rows))
                return
    if table := _find_table(first_block, blocks, name):
        yield table


def _all_rows(blocks: Iterable[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    lines_before = 0
    for block in blocks:
        yield from _rows(block, separator, lines_before)
        lines_before += block.count("\n")


def _find_table(first_block: str, blocks: Iterator[str], name: str) -> Table | None:
    found = []
    for separator in SEPARATORS:
        rows = _first_rows(first_block, separator)
        if header := best_header([cells for _, cells in rows]):
            found.append((header, separator, rows[header.row_index][0]))
            if not header.missing:
                break
    if not found:
        return None
    header, separator, last_line = max(found, key=lambda each: (not each[0].missing, each[0].found))
    if not accept(header, name, header.title.splitlines()):
        return None
    table = Table(header, separator)
    rest = first_block.split("\n", last_line)[last_line]
    table.batches = _batches(table, separator, chain([rest], blocks), last_line)
    return table


def _first_rows(block: str, separator: str) -> list[tuple[int, list[str]]]:
    if separator not in block:
        return []
    reader = csv.reader(io.StringIO(block), delimiter=separator, skipinitialspace=True)
    try:
        return [(reader.line_num, cells) for cells in islice(reader, ROWS_SEARCHED)]
    except csv.Error:
        return []


def _batches(
    table: Table, separator: str, blocks: Iterable[str], lines_before: int
) -> Iterator[pa.Table]:
    for block in blocks:
        lines = block.count("\n")
        batch = _read_regular(block, table.header, separator) if table.footer is None else None
        if batch is not None and len(batch) == lines:
            numbers = np.arange(lines_before + 1, lines_before + lines + 1)
            yield batch.add_column(0, ROW_NUMBER, pa.array(numbers))
        else:
            yield table.batch(_rows(block, separator, lines_before))
        lines_before += lines


def _read_regular(block: str, header: Header, separator: str) -> pa.Table | None:
    """The fast way, for a block in which each line is a row of data. Otherwise None."""
    kinds = {name: found.column for name, found in header.fields.items()}
    numeric = [name for name, column in kinds.items() if column.kind is Kind.WHOLE]
    if not numeric or header.layout.is_instruction or header.layout.name == "nchs_births":
        return None
    if '"' in block and (block.count('"') % 2 or f'{separator} "' in block):
        return None
    positions = [str(found.position) for found in header.fields.values()]
    first = {"0": pa.string()}
    try:
        batch = pyarrow.csv.read_csv(
            pa.py_buffer(block.encode()),
            pyarrow.csv.ReadOptions(
                column_names=list(map(str, range(len(header.cells)))),
                use_threads=False,
                block_size=4 * len(block) + 1,
            ),
            pyarrow.csv.ParseOptions(delimiter=separator),
            pyarrow.csv.ConvertOptions(
                include_columns=list(dict.fromkeys([*positions, *first])),
                column_types=dict.fromkeys(positions, pa.string()) | first,
                check_utf8=False,
            ),
        )
    except pa.ArrowInvalid:
        return None
    # A remark, a total or a repeated header shows in the first cell or in the first number.
    is_remark = pc.match_substring_regex(pc.unique(batch["0"]), r"(?i)^\s*(#|note|source|total)")
    batch = batch.select(positions).rename_columns(list(header.fields))
    is_regular = pc.all(pc.ascii_is_decimal(batch[numeric[0]])).as_py()
    return batch if is_regular and not pc.any(is_remark).as_py() else None


def _rows(block: str, separator: str, lines_before: int) -> Iterator[tuple[int, list[str]]]:
    # A quote left open swallows the lines after it, and so this last one too.
    lines = chain(io.StringIO(block), ["\0"])
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = lines_before + 1
    unclosed = "has a quote that is never closed. The file may be cut short"
    try:
        for cells in reader:
            if cells == ["\0"]:
                continue
            if cells and cells[-1].endswith("\n\0"):
                raise CohortcastError(f"row {number} {unclosed}")
            yield number, cells
            number = lines_before + reader.line_num + 1
    except csv.Error as error:
        raise CohortcastError(f"row {number} {unclosed}") from error
