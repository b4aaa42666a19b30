"""Let Python see each different combination of cells once, however many rows share it."""

from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

BETWEEN_CELLS = "\x1f"


def distinct_rows(batch: pa.Table, names: Sequence[str]) -> tuple[list[list[str]], pa.Array]:
    """The different rows of these columns, and which of them each row of the batch is."""
    columns = [
        pc.replace_substring(batch[name].fill_null(""), BETWEEN_CELLS, " ") for name in names
    ]
    joined = pc.binary_join_element_wise(*columns, BETWEEN_CELLS).combine_chunks()
    encoded = pc.dictionary_encode(joined)
    return [row.split(BETWEEN_CELLS) for row in encoded.dictionary.to_pylist()], encoded.indices
