"""Read text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import io
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import Kind
from cohortcast.landing.tables.grid import Grid
from cohortcast.landing.tables.headers import ROWS_SEARCHED, Header
from cohortcast.landing.tables.table import ROW_NUMBER, Table

SEPARATORS = ",\t;|"


def grids(first_block: str, blocks: Iterator[str]) -> list[Grid]:
    """The text as each separator that is in it would cut it. Only one of them can be read on."""
    return [
        _grid(first_block, blocks, separator)
        for separator in [each for each in SEPARATORS if each in first_block] or ","
    ]


def _grid(first_block: str, blocks: Iterator[str], separator: str) -> Grid:
    rows = _first_rows(first_block, separator)

    def batches(table: Table) -> Iterator[pa.Table]:
        last_line = rows[table.header.row_index][0]
        rest = first_block.split("\n", last_line)[last_line]
        return _batches(table, separator, chain([rest], blocks), last_line)

    every_row = partial(_all_rows, chain([first_block], blocks), separator)
    return Grid([cells for _, cells in rows], every_row, batches, separator)


def _all_rows(blocks: Iterable[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    lines_before = 0
    for block in blocks:
        yield from _rows(block, separator, lines_before)
        lines_before += block.count("\n")


def _first_rows(block: str, separator: str) -> list[tuple[int, list[str]]]:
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
    keys = ("county_fips", "place_fips", "geoid", "year") if header.layout.is_own else ()
    numeric = [
        name
        for name, found in header.fields.items()
        if found.column.kind is Kind.WHOLE or name in keys
    ]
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
    unclosed = "has a quote that is never closed"
    try:
        for cells in reader:
            if cells == ["\0"]:
                continue
            if cells and cells[-1].endswith("\n\0"):
                is_last = cells[-1].count("\n") == 1
                raise CohortcastError(
                    f"row {number} {unclosed}{'. The file may be cut short' * is_last}"
                )
            yield number, cells
            number = lines_before + reader.line_num + 1
    except csv.Error as error:
        raise CohortcastError(f"row {number} {unclosed}") from error
