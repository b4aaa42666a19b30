"""One CSV or Parquet file for each table."""

import textwrap
from pathlib import Path

from duckdb import DuckDBPyConnection

from cohortcast.aside import folder_beside
from cohortcast.errors import CohortcastError
from cohortcast.export.notes import TITLE, Notes
from cohortcast.quoting import sql_text

README = "README.txt"
# A spreadsheet that opens a CSV file takes text that starts so for a formula, quoted or not.
FORMULA_START = "('=', '+', '-', '@', chr(9), chr(13))"


def write_files(
    connection: DuckDBPyConnection, tables: list[str], file_format: str, about: Notes, out: Path
) -> None:
    if out.suffix.lower() == f".{file_format}" and not out.is_dir():
        if len(tables) > 1:
            raise CohortcastError(
                f"{out} can hold one table. Choose it with --table, or name a folder with --out."
            )
        with folder_beside(out) as aside:
            _write_table(connection, tables[0], file_format, about, aside).replace(out)
        return

    out = out.resolve()
    earlier = _earlier_export(out)
    with folder_beside(out) as aside:
        new = aside / "new"
        new.mkdir()
        files = [_write_table(connection, table, file_format, about, new) for table in tables]
        (new / README).write_text(_readme(about, files), encoding="utf-8")
        if not out.exists():
            new.rename(out)
            return
        # The folder itself stays, since it may be someone's working directory.
        for path in earlier:
            path.unlink()
        for path in [new / README, *files]:
            path.rename(out / path.name)


def _earlier_export(out: Path) -> list[Path]:
    """The files to be replaced. A user's own `scenarios.csv` must not be among them."""
    if not out.exists():
        return []
    if not out.is_dir():
        raise CohortcastError(f"{out} is a file. Name a folder with --out.")
    readme = out / README
    lines = readme.read_text("utf-8", errors="replace").splitlines() if readme.is_file() else []
    ours = {README, *lines} if lines[:1] == [TITLE] else set()
    found = sorted(path for path in out.iterdir() if not path.name.startswith("."))
    if others := [path.name for path in found if path.name not in ours]:
        raise CohortcastError(
            f"{out} already holds {others[0]}. Name a new or empty folder with --out."
        )
    return found


def _write_table(
    connection: DuckDBPyConnection, table: str, file_format: str, about: Notes, folder: Path
) -> Path:
    path = folder / f"{table}.{file_format}"
    if file_format == "csv":
        columns, options = _columns_safe_for_spreadsheets(connection, table), "header"
    else:
        columns = "*"
        options = f"compression zstd, kv_metadata {{note: {sql_text(about.warning or TITLE)}}}"
    connection.execute(
        f"copy (select {columns} from {table}) to {sql_text(path)}"
        f" (format {file_format}, {options})"
    )
    return path


def _columns_safe_for_spreadsheets(connection: DuckDBPyConnection, table: str) -> str:
    rows = connection.sql(f"from {table}")
    return ", ".join(
        f"""if("{name}"[1] in {FORMULA_START}, '''' || "{name}", "{name}") as "{name}\""""
        if str(kind) == "VARCHAR"
        else f'"{name}"'
        for name, kind in zip(rows.columns, rows.types, strict=True)
    )


def _readme(about: Notes, files: list[Path]) -> str:
    facts = [textwrap.fill(f"{label}: {text}", 88) for label, text in about.facts.items()]
    listing = "\n".join(["Files:", *(path.name for path in files)])
    return "\n\n".join(filter(None, [TITLE, about.warning, *facts, listing])) + "\n"
