"""From text and sheets to tables: finding the header, the rows of data and each cell's value."""

from cohortcast.landing.tables.table import Table

__all__ = ["Table"]
