"""The public tables in whole people. docs/exports.md states the bounds."""

from cohortcast.export.whole_numbers.tables import in_whole_numbers

__all__ = ["in_whole_numbers"]
