"""The tables of `int_held_people` and `int_age_pattern`, made one launch of one state at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import pairwise

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation

from cohortcast.engine.held import CENSUS_TYPES
from cohortcast.engine.parameters import SEXES, Array
from cohortcast.patterns.age_pattern import rates_from_one_year, toward_state, yearly_rates
from cohortcast.patterns.held_people import HeldSettings, Residents, find_residents
from cohortcast.patterns.residuals import expected_cohorts, log_ratios
from cohortcast.runs.arrays import AGE_COUNT, by_sex_and_age, lists_of, seed_by_sex_and_age

KEYS = "launch_year, geoid, year"


@dataclass(frozen=True)
class Anchor:
    """One state's ages in one year. `rows` are its counties' rows of `int_county_anchors`."""

    rows: pd.DataFrame
    people: Array
    residents: Residents

    @property
    def moving(self) -> Array:
        return np.maximum(self.people - sum(self.residents.held.values()), 0)


def held_people(
    anchors: DuckDBPyRelation, ages: DuckDBPyRelation, national_rates: DuckDBPyRelation
) -> pa.Table:
    """A row for each county, type and sex that has anyone, in each launch's base year."""
    tables = []
    for [base] in _by_state(anchors.filter("is_base"), ages, national_rates):
        keys = base.rows[["launch_year", "geoid"]]
        for is_held, by_type in ((True, base.residents.held), (False, base.residents.nursing)):
            for name, people in by_type.items():
                is_found = people.sum(axis=-1).ravel() > 0
                tables.append(_by_sex(keys, people, type=name, is_held=is_held).filter(is_found))
    return pa.concat_tables(tables).combine_chunks()


def age_patterns(
    anchors: DuckDBPyRelation,
    ages: DuckDBPyRelation,
    national_rates: DuckDBPyRelation,
    standard_rates: DuckDBPyRelation,
    immigrant_ages: DuckDBPyRelation,
) -> pa.Table:
    """A row for each launch, county and sex. Periods count by their length."""
    bases = anchors.filter("is_base").select("launch_year, geoid")
    survival, birth_survival = by_sex_and_age(
        standard_rates, bases, "survival_rate", "birth_survival_rate"
    )
    counties = bases.order("launch_year, geoid").df()
    positions = counties.groupby(["launch_year", counties["geoid"].str[:2]]).indices
    [profile] = seed_by_sex_and_age(immigrant_ages, "share")

    tables = []
    for years in _by_state(anchors, ages, national_rates):
        base = years[-1]
        constants = base.rows.iloc[0]
        state = positions[constants["launch_year"], constants["state_fips"]]
        life_table = survival[state], birth_survival[state, :, 0]
        if len(years) == 1:
            rates = rates_from_one_year(base.moving, base.people, constants["prior_cohort"])
        else:
            periods = [_period(*pair, life_table, profile) for pair in pairwise(years)]
            by_period, spans = zip(*periods, strict=True)
            rates = toward_state(
                np.average(by_period, axis=0, weights=spans),
                base.people.sum(axis=(1, 2)),
                constants["state_pattern_weight"],
                constants["state_pattern_people"],
            )
        tables.append(_by_sex(base.rows[["launch_year", "geoid"]], rates))
    return pa.concat_tables(tables).combine_chunks()


def _period(
    start: Anchor, end: Anchor, life_table: tuple[Array, Array], immigrant_ages: Array
) -> tuple[Array, int]:
    """The yearly rates between two anchors, and the years between them."""
    births, immigrants = (np.ma.stack(end.rows[name]) for name in ("births", "immigrants"))
    level, span = end.rows["mortality_level"].to_numpy(), births.shape[1]
    expected = expected_cohorts(
        start.moving,
        life_table[0] ** level[:, None, None],
        life_table[1] ** level[:, None],
        births.filled(np.nan),
        immigrants.filled(0),
        immigrant_ages,
    )
    residuals = log_ratios(end.moving, expected, span, end.rows["prior_cohort"].iloc[0])
    return yearly_rates(residuals, span), span


def _by_state(
    anchors: DuckDBPyRelation, ages: DuckDBPyRelation, national_rates: DuckDBPyRelation
) -> Iterator[list[Anchor]]:
    """Each launch of each state, as its anchors in order of year."""
    rows = anchors.order(KEYS).df()
    [people] = by_sex_and_age(ages, anchors.select(KEYS), "population")
    per_1000 = np.stack(seed_by_sex_and_age(national_rates, *CENSUS_TYPES))
    constants = {field.name: rows[field.name].iloc[0] for field in fields(HeldSettings)[1:]}
    settings = HeldSettings(per_1000 / 1000, **constants)
    names = [name.removeprefix("in_") for name in rows if name.startswith("in_")]
    sizes = rows[[f"in_{name}" for name in names]].to_numpy(float)

    def anchor(counties: pd.DataFrame) -> Anchor:
        given = dict(zip(names, sizes[counties.index].T, strict=True))
        found = people[counties.index]
        return Anchor(counties, found, find_residents(found, given, settings))

    for _, state in rows.groupby(["launch_year", "state_fips"]):
        yield [anchor(counties) for _, counties in state.groupby("year")]


def _by_sex(counties: pd.DataFrame, values: Array, **constants: object) -> pa.Table:
    count = len(counties) * len(SEXES)
    return pa.table(
        {
            **{name: np.repeat(counties[name].to_numpy(), len(SEXES)) for name in counties},
            **{name: pa.repeat(value, count) for name, value in constants.items()},
            "sex": np.tile(SEXES, len(counties)),
            "by_age": lists_of(pa.array(values.ravel()), AGE_COUNT),
        }
    )
