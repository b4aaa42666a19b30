"""What each sheet of the publication holds. A query in sql/ gives one row for each figure."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from cohortcast.export.notes import NOT_THEIR_RECORD


@dataclass(frozen=True)
class Topic:
    name: str
    title: str
    note: str
    # The heading over what tells an area's rows apart. With none, an area has one row.
    row_heading: str | None = None
    why_empty: str = "only states, metros, regions and counties have one"


TOPICS = (
    Topic("Totals", "Projected population", "Residents on July 1."),
    Topic(
        "Ranges",
        "The forecast and its ranges",
        "Residents on July 1. The 80% range is set to hold about four outcomes in five, and the "
        "95% range nineteen in twenty. Ranges do not add up over areas.",
        "Figure",
        "only the scenario forecast has ranges",
    ),
    Topic("Age groups", "Projected population by age", "Residents on July 1.", "Age"),
    Topic(
        "Race",
        "Projected population by race and Hispanic origin",
        "Residents on July 1. All groups but Hispanic are non-Hispanic.",
        "Group",
        "the warehouse has no race groups for these areas",
    ),
    Topic(
        "Households",
        "Projected households and housing need",
        "On July 1. Housing units needed are the whole stock, with vacant and seasonal homes.",
        "Figure",
        "the warehouse has no households for these areas",
    ),
    Topic(
        "Components",
        "Projected components of change",
        "In the twelve months to July 1. Migration is net.",
        "Component",
    ),
)
KEY_HEADINGS = {"name": "Area", "state": "State", "kind": "Kind", "geoid": "Code"}
QUERIES = Path(__file__).with_name("sql")


@dataclass(frozen=True)
class TopicTable:
    title: str
    note: str
    headings: list[str]
    years: list[int]
    # Each row's area, its labels under `headings`, and its figure for each of `years`.
    rows: list[tuple[str, list[str], list[int | None]]]


def topic_table(connection: DuckDBPyConnection, topic: Topic, named_areas: list[str]) -> TopicTable:
    figures = _query(topic.name.lower().replace(" ", "_"))
    query = _query("_years_across").replace("{figures}", figures)
    found = connection.sql(query, params={"named": named_areas}).to_arrow_table().to_pylist()
    years = sorted({year for row in found for year in row["years"]})
    scenarios = list(dict.fromkeys(row["scenario"] for row in found))

    keys = dict(KEY_HEADINGS)
    states = {row["state"] for row in found} - {None}
    if not states or (len(states) == 1 and found[0]["kind"] == "State"):
        del keys["state"]
    if len(scenarios) > 1:
        keys["scenario"] = "Scenario"
    if topic.row_heading:
        keys["label"] = topic.row_heading
    rows = [
        (row["area_key"], [row[key] or "" for key in keys], _by_year(row, years)) for row in found
    ]
    span = f", {years[0]} to {years[-1]}" if years else ""
    note = [topic.note, *(_range_limits(connection, found) if topic.name == "Ranges" else [])]
    if len(scenarios) == 1:
        note.insert(0, f"Scenario: {scenarios[0]}.")
    return TopicTable(topic.title + span, " ".join(note), list(keys.values()), years, rows)


def source_line(connection: DuckDBPyConnection) -> str:
    [(version, launch, is_sample)] = connection.sql(
        "select cohortcast_version, launch_year, is_sample from build_info"
    ).fetchall()
    estimates = "made-up estimates" if is_sample else "the US Census Bureau's estimates"
    return (
        f"Source: projected with cohortcast {version} from {estimates} for July 1, {launch}. "
        "Figures are rounded so that they add up. Metro areas and regions repeat their counties."
    )


def _range_limits(connection: DuckDBPyConnection, rows: list[dict[str, Any]]) -> list[str]:
    [(of_areas, of_places)] = connection.sql("""
        select
            (select min(year) from population_summary where is_extrapolated),
            (select min(year) from place_projection where is_extrapolated)
    """).fetchall()
    limits = [f"From {of_areas} on they are untested."] if of_areas else []
    if of_places and any(row["area_key"].startswith("place:") for row in rows):
        limits.append(f"A place's are untested from {of_places} on.")
    if any(row["label"].endswith("*") for row in rows):
        limits.append(f"* {NOT_THEIR_RECORD}")
    return limits


def _by_year(row: dict[str, Any], years: list[int]) -> list[int | None]:
    figures = dict(zip(row["years"], row["figures"], strict=True))
    return [figures.get(year) for year in years]


def _query(name: str) -> str:
    return (QUERIES / f"{name}.sql").read_text(encoding="utf-8")
