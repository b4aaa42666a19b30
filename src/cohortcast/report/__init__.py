"""The results as one HTML file that works offline."""

import logging
from pathlib import Path

import duckdb

from cohortcast.aside import folder_beside
from cohortcast.errors import CohortcastError
from cohortcast.report.assembly import assemble
from cohortcast.report.figures import read_figures
from cohortcast.warehouse import open_warehouse

__all__ = ["write_report"]

# Most mail servers refuse 25 MB, and an attachment grows by a third on its way.
MAILABLE_BYTES = 18_000_000

logger = logging.getLogger(__name__)


def write_report(db: Path | str, out: Path | str) -> None:
    """Write `out` whole or not at all."""
    out = Path(out)
    if out.suffix.lower() not in (".html", ".htm"):
        raise CohortcastError(f"A report is a web page, so {out} needs a name that ends in .html.")
    with open_warehouse(db) as connection:
        try:
            figures = read_figures(connection)
        except (duckdb.CatalogException, duckdb.BinderException, duckdb.IOException) as error:
            raise CohortcastError(
                f"Cannot read {db}: {str(error).splitlines()[0]} Build it again."
            ) from error
    page = assemble(figures).encode()
    try:
        with folder_beside(out) as aside:
            whole = aside / out.name
            whole.write_bytes(page)
            whole.replace(out)
    except OSError as error:
        raise CohortcastError(f"Cannot write {out}: {error.strerror}.") from error
    if len(page) > MAILABLE_BYTES:
        logger.warning(
            "At %.0f MB the report is too large for most mail. For a smaller one, build fewer "
            "states with --state.",
            len(page) / 1e6,
        )
