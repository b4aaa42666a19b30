"""Read text whose cells stand at fixed positions, as SEER's does."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts import LAYOUTS, Layout
from cohortcast.landing.tables.headers import ROWS_SEARCHED, Field, Header
from cohortcast.landing.tables.table import ROW_NUMBER, Table


def find_table(first_block: str, blocks: Iterator[str]) -> Table | None:
    """Lines above the first record are a title, unless they begin like a record."""
    for index, line in enumerate(first_block.split("\n", ROWS_SEARCHED)[:ROWS_SEARCHED]):
        for layout in LAYOUTS.values():
            if layout.line_pattern and re.fullmatch(layout.line_pattern, line.strip(), re.ASCII):
                lines = first_block.split("\n", index)
                start = next(at for at, text in enumerate(lines) if text.strip()[:4].isdigit())
                fields = {each.name: Field(each, 0, each.name) for each in layout.columns}
                table = Table(Header(layout, fields, [], start, ""))
                table.batches = _batches(layout, chain(["\n".join(lines[start:])], blocks), start)
                return table
    return None


def _batches(layout: Layout, blocks: Iterable[str], lines_before: int) -> Iterator[pa.Table]:
    spans = {column.name: column.span for column in layout.columns if column.span}
    width = max(last for _, last in spans.values())
    for block in blocks:
        count = block.count("\n")
        numbers = np.arange(lines_before + 1, lines_before + count + 1)
        lines_before += count
        characters = _as_grid(block, count, width)
        if characters is None:
            numbers, characters = _tidy(block, numbers, width)
        columns = {
            name: _text(characters[:, first - 1 : last]) for name, (first, last) in spans.items()
        }
        yield pa.table({ROW_NUMBER: numbers, **columns})


def _as_grid(block: str, count: int, width: int) -> np.ndarray | None:
    """A row of bytes for each line, if every line is one record."""
    if len(block) != count * (width + 1) or not block.isascii():
        return None
    grid = np.frombuffer(block.encode(), np.uint8).reshape(count, width + 1)
    return grid if (grid[:, -1] == ord("\n")).all() else None


def _tidy(block: str, numbers: np.ndarray, width: int) -> tuple[np.ndarray, np.ndarray]:
    lines = pc.utf8_trim_whitespace(pa.array(block.split("\n")[:-1], pa.string()))
    lengths = pc.binary_length(lines).to_numpy()
    is_record = (lengths == width) & pc.string_is_ascii(lines).to_numpy(zero_copy_only=False)
    if (wrong := np.flatnonzero(~is_record & (lengths > 0))).size:
        raise CohortcastError(
            f"row {numbers[wrong[0]]} is not a record of {width} letters and digits. "
            "The file may be cut short"
        )
    records = "".join(lines.filter(is_record).to_pylist()).encode()
    return numbers[is_record], np.frombuffer(records, np.uint8).reshape(-1, width)


def _text(characters: np.ndarray) -> pa.Array:
    count, width = characters.shape
    offsets = np.arange(0, (count + 1) * width, width, dtype=np.int32)
    return pa.StringArray.from_buffers(
        count, pa.py_buffer(offsets), pa.py_buffer(characters.tobytes())
    )
