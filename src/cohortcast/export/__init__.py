"""The public tables as a formatted workbook, or as CSV or Parquet files."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.export.files import write_files
from cohortcast.export.notes import Notes, notes
from cohortcast.export.publication import write_publication
from cohortcast.export.selection import choose_tables, select, show
from cohortcast.export.sheets import table_sheets, usual_sheets
from cohortcast.export.whole_numbers import in_whole_numbers
from cohortcast.export.workbook import write_workbook
from cohortcast.warehouse import open_warehouse

__all__ = ["export"]


def export(
    db: Path,
    file_format: str,
    out: Path,
    areas: Sequence[str] = (),
    scenarios: Sequence[str] = (),
    tables: Sequence[str] = (),
    whole_numbers: bool = False,
    layout: str = "analysis",
) -> Notes:
    """Write `out` whole or not at all. An empty filter keeps everything.

    The layout `publication` is always in whole numbers, and of the lead scenario unless told.
    """
    _check_choices(file_format, out, tables, layout)
    is_publication = layout == "publication"
    is_whole = whole_numbers or is_publication
    with open_warehouse(db) as connection:
        chosen = choose_tables(connection, tables)
        if is_publication and not scenarios:
            scenarios = connection.sql("select lead_scenario from build_info").fetchall()[0]
        selection = select(connection, areas, scenarios)
        if is_whole:
            in_whole_numbers(connection, selection.columns, selection.states, chosen)
        show(connection, selection, "whole" if is_whole else "exact")
        about = notes(connection, list(selection.area_names.values()), scenarios, is_whole)
        try:
            if is_publication:
                left_out = write_publication(connection, list(selection.area_names), about, out)
                return replace(about, left_out=left_out)
            if file_format == "xlsx":
                sheets = table_sheets(connection, chosen) if tables else usual_sheets(connection)
                write_workbook(connection, sheets, about, out)
            else:
                write_files(connection, chosen, file_format, about, out)
        except (OSError, duckdb.IOException) as error:
            cause = getattr(error, "strerror", None) or error
            raise CohortcastError(f"Cannot write {out}: {cause}.") from error
    return about


def _check_choices(file_format: str, out: Path, tables: Sequence[str], layout: str) -> None:
    if layout not in ("analysis", "publication"):
        raise CohortcastError(f"The layout is analysis or publication, not {layout!r}.")
    if layout == "publication" and file_format != "xlsx":
        raise CohortcastError("--layout publication is a workbook: give --format xlsx.")
    if layout == "publication" and tables:
        raise CohortcastError("--layout publication has sheets of its own: leave out --table.")
    if file_format == "xlsx" and out.suffix.lower() != ".xlsx":
        raise CohortcastError(f"A workbook's name must end in .xlsx, and {out} does not.")
