"""The constants of the place method: the rows `place_<name>` of seeds/method_parameters.csv."""

from dataclasses import dataclass, fields

from duckdb import DuckDBPyRelation

PREFIX = "place_"


@dataclass(frozen=True)
class PlaceSettings:
    """The defaults serve an edited seed that lacks a row."""

    damping: float = 0.9
    recency: float = 0.9
    small_population: float = 5000
    largest_logit_change: float = 0.15
    largest_county_growth: float = 0.03
    jump_size: float = 0.08
    jump_isolation: float = 3
    regime_gap: float = 0.04
    smallest_pace: float = 0.005
    unknown_pace: float = 0.03

    @classmethod
    def of(cls, parameters: DuckDBPyRelation) -> "PlaceSettings":
        rows = dict(parameters.select("parameter, value").fetchall())
        names = [field.name for field in fields(cls) if PREFIX + field.name in rows]
        return cls(**{name: rows[PREFIX + name] for name in names})


DEFAULTS = PlaceSettings()
