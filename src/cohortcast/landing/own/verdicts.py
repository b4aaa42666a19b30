"""Whether a table that resembles one of the users' layouts is read, refused or skipped."""

import re
from collections.abc import Sequence

from cohortcast.landing.layouts import LAYOUTS, Layout
from cohortcast.landing.own.headings import key_of
from cohortcast.landing.own.matching import Match, matches
from cohortcast.landing.own.names import Named, Names
from cohortcast.landing.tables.grid import Unread

# Our layouts have everyday headings. A table with many others besides is something else.
MAX_STRANGERS = 3
# Totals that are not said to be controls change nothing, so more is let pass.
MAX_STRANGERS_IN_TOTALS = 6
TELLING_HEADINGS = 6
ANY_SEPARATOR = re.compile(r"[\s,;|:~^]+")
SAVED_TABLE = re.compile(r"(?i)\.(csv|tsv|xls[xmb]?|ods|numbers|parquet)(\.gz)?$")
EXPORTS_WITH_OWN_NAMES = {
    "base_population": ["geoid", "year", "age", "sex", "race", "population"],
    "place_history": ["place_geoid", "name", "year", "population"],
}


def verdict(found: Sequence[Match], names: Names) -> Match | Unread | None:
    """None if nothing in it resembles a table of ours."""
    if not found:
        return None
    best = found[0]
    if _is_our_export(best, names) and not names.flag:
        return Unread("a table that cohortcast exported")
    if best.missing and _is_near_miss(best):
        return Unread(_what_is_wrong(best), stops_build=True)
    whole = [match for match in found if not match.missing]
    if chosen := next((match for match in whole if not _why_a_stranger(match)), None):
        rival = next((match for match in found if _outweighs_totals(match, chosen)), None)
        if rival and not names.flag:
            return Unread(_what_is_wrong(rival), stops_build=True)
        return (chosen.layout.holds_totals and not chosen.named and _undated(found)) or chosen
    if meant := next((match for match in found if match.missing and _is_meant(match)), None):
        return Unread(_what_is_wrong(meant), stops_build=True)
    if whole:
        return Unread(f"like {_kind(whole[0])}, but {_why_a_stranger(whole[0])}")
    if len(best.missing) == 1 and best.found >= 3:
        return Unread(f"like {_kind(best)}, but it has no column {best.missing[0].name}")
    return _undated(found)


def _undated(found: Sequence[Match]) -> Unread | None:
    """With a year and no date it may be a count, or another program's projection."""
    for match in found:
        if [each.name for each in match.missing] == ["date"] and match.found >= found[0].found - 1:
            years = [each for each in match.strangers if key_of(each) == "year"]
            if years and len(match.strangers) <= 2:
                return Unread(
                    f"like {_kind(match)}, but it has no column date. If it holds counts or "
                    f"estimates to start from, head the column {years[0]} date"
                )
    return None


def badly_separated(rows: Sequence[list[str]], names: Names) -> Unread | None:
    """A table of ours whose cells run together: in one column, or with spaces between them."""
    cut = [ANY_SEPARATOR.split(" ".join(row).replace('"', "").strip()) for row in rows]
    found = matches(cut, names)
    if not found or names.file.lower().endswith((".md", ".rst")):
        return None
    best = found[0]
    header = [cell for cell in rows[best.row_index] if cell.strip()]
    if len(header) > 1 and not re.search(r"[,;|\t]", "".join(header)):
        return None
    has_data = any(re.search(r"\d", "".join(row)) for row in best.sample[:2])
    is_whole = len(best.missing) == len(best.misspelt) and not best.areas_across
    if not (is_whole and has_data and (best.named or best.is_in_own_words)):
        return None
    if _why_a_stranger(best) or len(best.spare) > (MAX_STRANGERS if best.named else 1):
        return None
    return Unread(
        f"it has the look of: {best.layout.label}, but row {best.row_index + 1} is not cut into "
        "columns. Put each value in a cell of its own, or separate them with commas",
        stops_build=True,
    )


def named_but_unread(names: Names, is_table: bool) -> Unread | None:
    """A file that is called what one of our instructions is called is never just skipped."""
    if not (is_table or SAVED_TABLE.search(names.file)):
        return None
    for layout in LAYOUTS.values():
        if layout.is_instruction and names.as_a(layout) is Named.EXACTLY:
            return Unread(
                f"it is {'given' if names.flag else 'named'} as a {layout.label}, but no row of it "
                f"is a header with the columns {_required(layout)}. Save it as CSV or xlsx with "
                f"those{'' if names.flag else ', or rename it'}",
                stops_build=True,
            )
    return None


def _is_our_export(match: Match, names: Names) -> bool:
    """Unless it has been renamed as a table of the user's."""
    if EXPORTS_WITH_OWN_NAMES.get(names.stem) == [c for c in match.cells if c != "area_key"]:
        return True
    return "area_key" in match.cells and match.named is not Named.EXACTLY


def _is_near_miss(match: Match) -> bool:
    is_misspelt = len(match.misspelt) == len(match.missing)
    if match.has_our_measures:
        return is_misspelt or match.is_headed_measure or _is_meant(match)
    is_close = match.found > 2 and len(match.strangers) - len(match.misspelt) <= MAX_STRANGERS
    # Only its measures tell a table of assumptions from any other of long form.
    is_told = match.layout.name != "own_assumptions" or bool(match.named)
    return (is_misspelt and is_close and is_told) or _is_meant(match)


def _outweighs_totals(match: Match, chosen: Match) -> bool:
    """An area, a year and a population are all that is left of a table that is named as another."""
    if not (chosen.layout.holds_totals and match.missing and match.named > chosen.named):
        return False
    if match.layout.name == "own_events":
        return "name" in match.positions or match.named is Named.EXACTLY
    if match.layout.is_instruction:
        return match.named is Named.EXACTLY and bool(chosen.across)
    is_other_count = match.layout.name != "own_population"
    return is_other_count and match.named is Named.EXACTLY and match.found >= chosen.found


def _is_meant(match: Match) -> bool:
    if match.named is Named.EXACTLY:
        return match.found >= (1 if match.layout.is_instruction else 2)
    # Any list of events has their names and places.
    least = 3 if match.layout.name == "own_events" else 2
    is_close = match.found >= least and len(match.strangers) <= MAX_STRANGERS
    return bool(match.named) and match.layout.is_instruction and is_close


def _why_a_stranger(match: Match) -> str | None:
    layout, strangers = match.layout, match.strangers
    if match.named is Named.EXACTLY or match.has_our_measures:
        return None
    if match.labels_across and not match.named:
        name = layout.name.removeprefix("own_").replace("_", " ")
        return f"nothing says that it is meant as one. To have it used, name the file {name}"
    if (
        layout.name == "own_assumptions"
        and not match.labels_across
        and match.values(match.positions.get("measure", 0))
    ):
        return None if match.named else "its measures are not ones that can be assumed"
    if layout.name == "own_scenarios" and "migration" in match.positions:
        position = match.positions["migration"]
        if match.values(position) and match.holds_numbers(position):
            return "its column migration holds numbers"
    if match.is_in_own_words and match.found >= TELLING_HEADINGS:
        return None
    if match.named and layout.is_instruction:
        return None
    if layout.holds_totals:
        allowed = MAX_STRANGERS_IN_TOTALS
    else:
        is_telling = match.is_in_own_words or layout.is_instruction
        is_telling &= match.found > 2 or layout.name == "own_scenarios"
        allowed = MAX_STRANGERS if is_telling else 0
    if len(strangers) <= allowed:
        return None
    shown = ", ".join(strangers[:3]) + (", ..." if len(strangers) > 3 else "")
    return f"it has other columns too ({shown})"


def _what_is_wrong(match: Match) -> str:
    names = [(each.headings or (each.name,))[0] for each in match.missing]
    columns = f"column {names[0]} is" if len(names) == 1 else f"columns {', '.join(names)} are"
    cause = f"it has the look of: {match.layout.label}, but the {columns} missing"
    for name, heading in match.misspelt.items():
        cause += f". If {heading} is {name}, name it so"
    if match.strangers and not match.misspelt:
        cause += f". Not understood: {', '.join(each[:30] for each in match.strangers[:4])}"
    return cause


def _kind(match: Match) -> str:
    return "totals by area and year" if match.layout.holds_totals else f"a {match.layout.label}"


def _required(layout: Layout) -> str:
    return ", ".join(column.name for column in layout.columns if column.is_required)
