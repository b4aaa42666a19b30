"""Say what each sheet or text is: an agency's table, a user's, a near miss or a stranger."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cohortcast.landing.facts.unusable import unusable_kind
from cohortcast.landing.layouts import GRID_READERS, UnsupportedError
from cohortcast.landing.own.matching import Match, matches
from cohortcast.landing.own.names import COMPARE, Names
from cohortcast.landing.own.rows import OwnTable
from cohortcast.landing.own.verdicts import badly_separated, named_but_unread, verdict
from cohortcast.landing.tables.grid import Grid, Unread
from cohortcast.landing.tables.headers import Header, accept, best_header
from cohortcast.landing.tables.table import Table

UNKNOWN = "not a layout that cohortcast reads"


def recognise(grids: Sequence[Grid], names: Names) -> Iterator[Table | Unread]:
    """`grids` are one sheet, or one text as each separator would cut it."""
    try:
        for grid in grids:
            for reader in GRID_READERS:
                if grid.first_rows and reader.takes(grid.first_rows):
                    for rows in reader.read(names.file, grid.rows()):
                        yield Table.of(rows, names.sheet)
                    return
        found = _best(grids, names)
    except UnsupportedError as reason:
        found = Unread(str(reason))
    yield replace(found, sheet=names.sheet) if isinstance(found, Unread) else found


def _best(grids: Sequence[Grid], names: Names) -> Table | Unread:
    grid, agency, own = _best_grid(grids, names)
    own_found = own[0].found if own else 0
    if agency and agency.found >= own_found:
        if agency.missing and (kind := unusable_kind(agency)):
            return Unread(kind)
        if accept(agency, names.file):
            return _agency_table(agency, grid)
    outcome = verdict(own, names)
    if isinstance(outcome, Match):
        return _own_table(outcome, grid, names)
    if outcome and outcome.stops_build:
        return outcome
    if agency and not agency.missing and not outcome:
        accept(agency, names.file)
        return _agency_table(agency, grid)
    is_table = sum(sum(map(bool, row)) > 1 for row in grid.first_rows) > 1
    is_notes = names.sheet is not None and not is_table
    return (
        badly_separated(grid.first_rows, names)
        or (None if is_notes else named_but_unread(names, is_table and names.sheet is not None))
        or outcome
        or Unread(UNKNOWN if any(map(any, grid.first_rows)) else "empty")
    )


def _best_grid(grids: Sequence[Grid], names: Names) -> tuple[Grid, Header | None, list[Match]]:
    tried = []
    for grid in grids:
        agency = best_header(grid.first_rows)
        # No table of a user's has as many columns of its own as the Bureau's wide ones.
        is_certain = agency and not agency.missing and agency.found > 6
        own = [] if is_certain else matches(grid.first_rows, names)
        is_whole = bool(agency and not agency.missing) or any(not each.missing for each in own)
        found = max(agency.found if agency else 0, own[0].found if own else 0)
        tried.append(((is_whole, found), (grid, agency, own)))
        if is_whole:
            break
    return max(tried, key=lambda each: each[0])[1]


def _agency_table(header: Header, grid: Grid) -> Table:
    table = Table(header, grid.separator, grid.sheet)
    table.batches = grid.batches(table)
    return table


def _own_table(match: Match, grid: Grid, names: Names) -> Table | Unread:
    layout = match.layout
    if names.flag == COMPARE and not layout.holds_totals:
        return Unread(f"a {layout.label}, and a file given with --compare changes nothing")
    if grid.hazard and layout.is_instruction and not layout.holds_totals:
        return Unread(grid.hazard, stops_build=True)
    return OwnTable.under(match, grid, names)
