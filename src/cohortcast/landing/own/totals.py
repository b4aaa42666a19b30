"""Whether totals by area and year bind as control totals, or only stand beside the projection."""

from collections import defaultdict
from dataclasses import replace
from statistics import median

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.landing.areas.gazetteer import Gazetteer
from cohortcast.landing.areas.resolving import TOTAL
from cohortcast.landing.own.drafting import Draft
from cohortcast.landing.own.names import COMPARE, CONTROLS
from cohortcast.landing.parts import Part
from cohortcast.landing.tables.table import ROW_NUMBER

OTHER_PROJECTIONS = "own_other_projections"
HOW_TO_BIND = "To hold the projection to them, give the file with --controls or name it controls"
# Beyond this factor from the latest estimates, a table counts something other than all the people.
MAX_FACTOR = 2


def put_to_use(
    part: Part,
    rows: pa.Table,
    draft: Draft,
    refused: int,
    flag: str | None,
    gazetteer: Gazetteer,
    launch: int | None,
) -> tuple[Part, pa.Table]:
    """Totals that do not bind stop a build only if given with a flag, and of no use."""
    rows = _without_sums(rows, part)
    objections = [cause for cause, _ in draft.objections]
    is_part = any(is_part for _, is_part in draft.objections)
    why_not = _why_not_binding(rows, draft, flag, launch)
    if not why_not and (draft.is_named or not is_part):
        return replace(part, problems=objections + part.problems), rows
    refused += len(rows) - len(rows := _of_known_areas(rows, part, gazetteer))
    causes = objections or (part.problems[:1] if refused > len(rows) or not len(rows) else [])
    if not causes and (cause := _doubt(rows, gazetteer, flag)):
        causes = [cause]
    if causes and flag:
        return Part(part.suffix, sheet=part.sheet, problems=causes), rows
    if causes:
        note = f"like totals by area and year, but {causes[0]}"
        is_guess = not any(name.startswith(("geoid", "area")) for name in draft.headings)
        note = "not a layout that cohortcast reads" if is_guess and not len(rows) else note
        return Part(part.suffix, note=note, sheet=part.sheet), rows
    notes = [why_not, part.note]
    if part.problems:
        more = f" ({len(part.problems) - 1} more like it)" if len(part.problems) > 1 else ""
        notes.append(f"left out: {part.problems[0]}{more}")
    note = "; ".join(filter(None, notes))
    return replace(part, layout=OTHER_PROJECTIONS, note=note, problems=[]), rows


def _why_not_binding(rows: pa.Table, draft: Draft, flag: str | None, launch: int | None) -> str:
    if flag == COMPARE:
        return "it was given with --compare"
    is_meant = flag == CONTROLS or draft.is_named
    if _has_several_sources(rows, is_meant):
        return (
            f"its column {draft.headings['source']} names several projections. To hold the "
            "projection to it, keep one of them or remove that column"
        )
    if is_meant:
        return ""
    if not draft.is_plain:
        return f"nothing says that they are control totals. {HOW_TO_BIND}"
    years = rows["year"].cast(pa.int32()).to_numpy() if len(rows) else np.empty(0)
    if launch and 2 * (years <= launch).sum() > len(years):
        return f"most of them are for past years. {HOW_TO_BIND}"
    return ""


def _has_several_sources(rows: pa.Table, is_meant_to_bind: bool) -> bool:
    """In a table of controls, one source for each area is a citation and no rival projection."""
    if not len(rows) or "source" not in rows.column_names:
        return False
    return _most_different(rows, "source", ["geoid"] if is_meant_to_bind else []) > 1


def _most_different(rows: pa.Table, column: str, keys: list[str]) -> int:
    """The most values that the column has among rows of one key."""
    groups = rows.group_by([key for key in keys if key in rows.column_names], use_threads=False)
    counts = groups.aggregate([(column, "count_distinct")])
    return int(pc.max(counts[f"{column}_count_distinct"]).as_py())


def _key(row: dict[str, str]) -> tuple[str | None, ...]:
    return row.get("source"), row.get("scenario"), row["year"]


def _without_sums(rows: pa.Table, part: Part) -> pa.Table:
    """A row headed Total adds nothing if it is the sum of the counties, and is unclear if not."""
    if not len(rows) or not pc.any(is_total := pc.equal(rows["geoid"], TOTAL)).as_py():
        return rows
    figures = defaultdict(list)
    for row in rows.to_pylist():
        if len(row["geoid"]) == 5 and row["geoid"] != TOTAL:
            figures[_key(row)].append(float(row["population"]))
    is_sum: dict[int, bool] = defaultdict(lambda: True)
    for row in rows.filter(is_total).to_pylist():
        counties = figures[_key(row)]
        is_sum[row[ROW_NUMBER]] &= abs(sum(counties) - float(row["population"])) <= len(counties)
    for number, adds_up in is_sum.items():
        if adds_up:
            note = f"row {number} is the sum of the others"
            part.note = "; ".join(filter(None, [part.note, note]))
        else:
            part.problems.append(
                f"row {number} is headed as a total, but is not the sum of the counties above. If "
                "it is a state's figure, head it with the state's name"
            )
    return rows.filter(pc.invert(is_total))


def _of_known_areas(rows: pa.Table, part: Part, gazetteer: Gazetteer) -> pa.Table:
    """In the states of the build, a code that is no county's today is named and left out."""
    known = gazetteer.counties.names
    codes = pc.unique(rows["geoid"]).to_pylist() if len(rows) and known else []
    unknown = [c for c in codes if len(c) == 5 and c[:2] in gazetteer.states and c not in known]
    part.problems += [f"no county of today has the code {code}" for code in unknown]
    return rows.filter(pc.invert(pc.is_in(rows["geoid"], pa.array(unknown)))) if unknown else rows


def _doubt(rows: pa.Table, gazetteer: Gazetteer, flag: str | None) -> str | None:
    """Why the figures cannot be taken for one projection of all the people, if they cannot."""
    if not len(rows):
        return "it has no figures"
    if _most_different(rows, "population", ["source", "scenario", "geoid", "year"]) > 1:
        return "it gives an area several figures for one year"
    # By each area's figure that is nearest in time to the latest estimates.
    latest = max((vintage for vintage, _ in gazetteer.county_files), default=0)
    order = np.argsort(np.abs(rows["year"].cast(pa.int32()).to_numpy() - latest), kind="stable")
    by_area = rows.take(order).group_by("geoid", use_threads=False)
    ratios = [
        float(row["population_first"]) / known
        for row in by_area.aggregate([("population", "first")]).to_pylist()
        if (known := gazetteer.population(row["geoid"]))
    ]
    if not flag and ratios and not 1 / MAX_FACTOR <= median(ratios) <= MAX_FACTOR:
        return "its figures are far from the areas' populations"
    return None
