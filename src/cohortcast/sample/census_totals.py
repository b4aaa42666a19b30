"""County totals and components, laid out as co-est*-alldata and co-est00int-tot."""

import numpy as np
import pandas as pd

from cohortcast.sample.estimates import Estimates, Series, census_group_quarters
from cohortcast.sample.geography import State


def totals_tables(estimates: Estimates) -> dict[str, pd.DataFrame]:
    """One state's rows of each national file, by file name."""
    tables = {
        f"co-est{max(series.julys)}-alldata.csv": _with_components(estimates, series)
        for series in estimates.postcensal.values()
    }
    tables["co-est00int-tot.csv"] = _table(estimates.state, estimates.intercensal_2000.totals())
    return tables


def _with_components(estimates: Estimates, series: Series) -> pd.DataFrame:
    state, years = estimates.state, list(series.julys)
    totals = series.totals()
    population = np.array(list(totals.values()))
    # The decade's first year runs from April to June only.
    year_share = np.array([0.25] + [1] * (len(years) - 1))[:, None]

    def flow(name: str) -> np.ndarray:
        whole_years = np.array([getattr(estimates.history[year], name) for year in years])
        return np.rint(whole_years * year_share).astype(int)

    births, deaths, international = flow("births"), flow("deaths"), flow("international")
    change = np.diff(population, axis=0)
    residual = np.rint(state.random(f"residual {years[0]}").normal(0, 1e-4 * population[1:]))
    residual = residual.astype(int)
    # Domestic migration is the hardest part to observe, so it carries the error of closure.
    domestic = change - births + deaths - international - residual
    is_recent = series.decade >= 2020
    natural = "NATURALCHG" if is_recent else "NATURALINC"
    flows = {
        "NPOPCHG" if is_recent else "NPOPCHG_": change,
        "BIRTHS": births,
        "DEATHS": deaths,
        natural: births - deaths,
        "INTERNATIONALMIG": international,
        "DOMESTICMIG": domestic,
        "NETMIG": international + domestic,
        "RESIDUAL": residual,
    }

    columns = {} if is_recent else {f"CENSUS{series.decade}POP": population[0]}
    columns |= totals
    for name, by_year in flows.items():
        columns |= {f"{name}{year}": values for year, values in zip(years, by_year, strict=True)}
    group_quarters = [census_group_quarters(estimates.history, series.decade)]
    group_quarters += [estimates.history[year].group_quarters for year in years]
    for name, by_type in zip(totals, group_quarters, strict=True):
        columns["GQ" + name.replace("POPESTIMATE", "ESTIMATES")] = sum(by_type.values())

    table = _table(state, columns)
    return pd.concat([table, _rates_per_thousand(table, years[1:], natural)], axis=1)


def _rates_per_thousand(table: pd.DataFrame, years: list[int], natural: str) -> pd.DataFrame:
    flows = ("BIRTHS", "DEATHS", natural, "INTERNATIONALMIG", "DOMESTICMIG", "NETMIG")
    midyear = {y: (table[f"POPESTIMATE{y - 1}"] + table[f"POPESTIMATE{y}"]) / 2 for y in years}
    return pd.DataFrame(
        {
            f"R{flow.removesuffix('S')}{year}": 1000 * table[f"{flow}{year}"] / midyear[year]
            for flow in flows
            for year in years
        }
    ).round(6)


def _table(state: State, columns: dict[str, np.ndarray]) -> pd.DataFrame:
    """The state's row, then its counties'."""
    names = {
        "SUMLEV": ["040"] + ["050"] * len(state.counties),
        "REGION": 2,
        "DIVISION": 4,
        "STATE": state.code,
        "COUNTY": ["000"] + [county.code for county in state.counties],
        "STNAME": state.name,
        "CTYNAME": [state.name] + [county.name for county in state.counties],
    }
    counts = {name: np.append(values.sum(), values) for name, values in columns.items()}
    return pd.DataFrame(names | counts)
