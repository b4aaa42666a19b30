"""What a reader of an export must be told, in a workbook's first sheet or a folder's README."""

from collections.abc import Sequence
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from cohortcast.warehouse.reading import SAMPLE_WARNING

TITLE = "Population projections made with cohortcast"
NOT_THEIR_RECORD = (
    "Inputs given to this build change the forecast. The track record behind the range is that of "
    "the forecast without them."
)
UNROUNDED = "Fractions of a person are kept, so that parts add up to their totals."
WHOLE = (
    "People are rounded to whole numbers in such a way that parts add up to their totals, and no "
    "county's or state's total moves by a person. Rates and medians come from unrounded figures."
)


@dataclass(frozen=True)
class Notes:
    # Empty unless the figures are the sample's.
    warning: str
    facts: dict[str, str]
    # For the screen: what a reader would expect of this export and will not find.
    left_out: Sequence[str] = ()


def notes(
    connection: DuckDBPyConnection,
    areas: list[str],
    scenarios: Sequence[str],
    is_whole: bool = False,
) -> Notes:
    [build] = connection.sql("from build_info").to_arrow_table().to_pylist()
    has_inputs = connection.sql("""
        select 1 from changed_by_user
        union
        select 1 from household_projection where has_user_rates and lower_80 is not null
    """).fetchall()
    facts = {
        "Areas": "; ".join(areas) + ", with what lies inside" if areas else _everything(connection),
        "Scenarios": ", ".join(scenarios) or "All that were built",
        "Years": f"{build['launch_year']} is the estimate that the projection starts from; it runs "
        f"to {build['end_year']}. A year means July 1, and its births, deaths and moves are those "
        "of the twelve months before.",
        "Ranges": "The forecast's 80% range is set so that it would have held about four "
        "outcomes in five in the past, and its 95% range nineteen in twenty: more in calm decades, "
        "and fewer in turbulent ones. The other "
        "scenarios say what follows from their assumptions, not how likely that is."
        + (f" {NOT_THEIR_RECORD} The areas are marked beside their ranges." if has_inputs else ""),
        "Precision": f"{WHOLE if is_whole else UNROUNDED} Quote three digits or so.",
        "Migration": f"Domestic level: {build['domestic_migration']}. "
        f"Age pattern: {build['age_pattern']}.",
        "Version": f"cohortcast {build['cohortcast_version']}",
    }
    return Notes(SAMPLE_WARNING if build["is_sample"] else "", facts)


def _everything(connection: DuckDBPyConnection) -> str:
    names = connection.sql("""
        select name from geographies
        where geo_level in ('state', 'metro')
        qualify geo_level = max(geo_level) over ()
        order by name
    """).fetchall()
    return f"All that were built: {'; '.join(name for (name,) in names)}"
