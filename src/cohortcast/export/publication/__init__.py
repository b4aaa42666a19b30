"""The short workbook that an office posts: areas down, years across, in whole people."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from cohortcast.export.notes import Notes
from cohortcast.export.publication.pages import write_page
from cohortcast.export.publication.topics import TOPICS, source_line, topic_table
from cohortcast.export.workbook import new_workbook

__all__ = ["write_publication"]


def write_publication(
    connection: DuckDBPyConnection, named_areas: list[str], about: Notes, out: Path
) -> list[str]:
    """Returns a line for each sheet that was left out."""
    left_out = []
    source = source_line(connection)
    with new_workbook(out, about) as book:
        for topic in TOPICS:
            table = topic_table(connection, topic, named_areas)
            if table.rows:
                write_page(book, topic.name, table, source, about.warning)
            else:
                left_out.append(f"There is no sheet {topic.name}: {topic.why_empty}.")
    return left_out
