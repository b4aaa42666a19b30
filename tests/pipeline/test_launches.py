"""The county models under other inputs: the sample's staged tables, changed one way at a time."""

import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest
import support
from filelock import FileLock
from pytest import approx
from sql_models import Models

IDENTIFIERS = {"decade", "vintage", "year", "year_from", "year_to", "age", "age_from", "age_to"}
COLLEGE, TINY = "90005", "90011"


@pytest.fixture(scope="module")
def staged(session_dir):
    folder = session_dir / "staged"
    with FileLock(session_dir / "staged.lock"):
        if not folder.exists():
            folder.mkdir()
            run = support.dbt(folder, "run", "--select", "staging", "int_settings")
            assert run.returncode == 0, run.stdout
        tables = {}
        for path in folder.glob("*.duckdb"):
            with duckdb.connect(path, read_only=True) as con:
                for schema, name in con.sql(
                    "select schema, name from (show all tables)"
                ).fetchall():
                    tables[name] = con.table(f"{schema}.{name}").to_arrow_table()
    return {name: table.to_pandas(types_mapper=pd.ArrowDtype) for name, table in tables.items()}


def models(staged, launch=None, scenarios=("forecast",), backtests=(), **settings):
    chosen = staged["int_settings"].copy()
    lists = {"scenarios": list(scenarios), "backtest_launches": list(backtests)}
    values = {"launch": launch, "horizon_years": 20, "has_backtests": bool(backtests)}
    for column, value in (values | lists | settings).items():
        chosen[column] = pd.Series([value], dtype=chosen[column].dtype)
    return Models(**staged | {"int_settings": chosen})


def is_after(table, launch):
    if "observed_on" in table:
        return table["observed_on"].dt.year > launch
    if "year_to" in table:
        return table["year_to"] > launch
    return table["year"] > launch if "year" in table else pd.Series(False, table.index)


def altered(table, launch):
    counts = [column for column in table.select_dtypes("number") if column not in IDENTIFIERS]
    table, later = table.copy(), is_after(table, launch)
    table.loc[later, counts] = table.loc[later, counts] // 2 if "qx" not in table else np.nan
    if "qx" in table:
        table.loc[later, "qx"] = 0.0001 * 1.07 ** table.loc[later, "age"].astype(float)
    return table


def cohorts(run, launch):
    query = f"""
        select geoid, year, unnest(cohorts, max_depth := 2) from {run.ref("int_engine_runs")}
        where launch_year = {launch} and year <= 2024 order by all"""
    return np.stack(run.con.sql(query).df()["by_age"])


@pytest.fixture(scope="module")
def backtests(staged):
    return models(staged, backtests=[2005, 2010, 2015, 2020])


@pytest.mark.parametrize("launch", [2005, 2010, 2015, 2020])
@pytest.mark.parametrize("change", [altered, lambda table, launch: table[~is_after(table, launch)]])
def test_nothing_observed_after_a_launch_reaches_it(staged, backtests, launch, change):
    changed = {name: change(table, launch) for name, table in staged.items()}
    assert not changed["stg_census__county_totals"].equals(staged["stg_census__county_totals"])
    np.testing.assert_allclose(
        cohorts(models(changed, launch), launch), cohorts(backtests, launch), rtol=1e-12, atol=1e-9
    )


def test_without_the_files_of_the_2020s_the_backtests_are_the_same(sample_dir, sql, tmp_path):
    later = shutil.ignore_patterns("*2024*", "*Table*", "*flow*", "*sub-est*")
    shutil.copytree(sample_dir, tmp_path / "data", ignore=later)
    flags = ["--data", "data", "--scenario", "forecast", "--launch", 2015, "--years", 5]
    built = support.cohortcast("build", *flags, "--no-backtest", cwd=tmp_path)
    assert built.returncode == 0, built.stderr
    projected = support.query(
        tmp_path / "cohortcast.duckdb",
        "select geoid, year, population from population_summary where year > 2015 order by all",
    )
    backtest = sql("""
        select geoid, year, projected from backtest_errors
        where method = 'forecast' and measure = 'total' and launch_year = 2015 and year <= 2020
        order by all""")
    assert list(projected["population"]) == approx(list(backtest["projected"]), rel=1e-12)


def student_share_kept(run):
    rows = run["population_projection"].query("geoid == @COLLEGE")
    students = rows.query("18 <= age <= 24").groupby("year")["population"].sum()
    shares = students / rows.groupby("year")["population"].sum()
    return shares[2044] / shares[2024]


def test_a_college_town_stays_young_only_with_its_own_age_pattern(staged):
    assert student_share_kept(models(staged, scenarios=["baseline"])) > 0.8
    assert student_share_kept(models(staged, scenarios=["baseline"], age_pattern="pro_rata")) < 0.6


def test_irs_flows_can_set_the_domestic_level(staged):
    run = models(staged, scenarios=["baseline"], domestic_migration="irs")
    flows = run["gross_migration_rates"].query("geoid == '90001'")
    start = run["population_summary"].query("geoid == '90001' and year == 2024")["population"]
    moved = run["components_of_change"].query("geoid == '90001' and year == 2025")
    expected = (flows["in_rate"] - flows["out_rate"]).mean() * start.item()
    assert moved["domestic_migration"].item() == approx(expected)


def findings(run):
    reports = ["int_quality__fallbacks", "int_quality__coverage", "int_quality__rates"]
    return pd.concat(run[report] for report in reports)


def test_one_old_year_of_ages_without_race_is_held_to_the_totals_and_says_so(staged):
    ages = staged["stg_census__single_ages"]
    run = models(
        staged
        | {
            "stg_census__single_ages": ages[ages["observed_on"].dt.year == 2021],
            "stg_census__race_ages": staged["stg_census__race_ages"][:0],
        }
    )
    published = staged["stg_census__county_totals"].query("year == 2024").sort_values("geoid")
    launch = run["population_summary"].query("year == 2024 and geo_level == 'county'")
    assert list(launch["population"]) == approx(list(published["population"]))
    assert set(run["base_population"]["race"]) == {"all"}
    expected = {"ages_end_before_launch", "no_race_detail", "standard_age_profile"}
    assert expected <= set(findings(run)["check_name"])


def test_an_unknown_county_code_is_named(staged):
    ages = staged["stg_census__single_ages"]
    stray = ages.query("geoid == @TINY").replace({"geoid": {TINY: "90777"}})
    run = models(staged | {"stg_census__single_ages": pd.concat([ages, stray])})
    [cause] = findings(run).query("check_name == 'unknown_county_code'")["cause"]
    assert "90777" in cause
    assert "syasex" in cause


@pytest.mark.parametrize("who", ["sex == 'Female'", "age_from < 60", "age_from >= 0"])
def test_a_county_that_lacks_whole_groups_neither_fails_nor_explodes(staged, who):
    emptied = {}
    for name in ("stg_census__single_ages", "stg_census__race_ages"):
        table = emptied[name] = staged[name].copy()
        counts = [column for column in table.select_dtypes("number") if column not in IDENTIFIERS]
        table.loc[table.eval(f"geoid == '{TINY}' and {who}").astype(bool), counts] = 0
    run = models(staged | emptied)
    people = run["population_projection"].query("geoid == @TINY")
    assert people["population"].between(0, np.inf, inclusive="left").all()
    totals = people.groupby("year")["population"].sum()
    assert totals.max() < 2 * totals[2024]
    assert len(run["components_balance"]) == 0


def test_scenarios_are_in_order_in_every_county_and_year(sql):
    totals = sql("from population_summary").pivot(index=["geoid", "year"], columns="scenario")
    support.assert_scenarios_in_order(totals["population"])
