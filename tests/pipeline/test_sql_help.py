"""The macros in the file, and the queries that the docs show."""

import shutil

import duckdb
import pytest
from support import documented_queries

SCHOOL_AGE = "from age_range('90005', 5, 17)"


@pytest.fixture(scope="module")
def copy(warehouse, tmp_path_factory):
    return shutil.copy(warehouse, tmp_path_factory.mktemp("copy") / "O'Fallon's results.duckdb")


@pytest.fixture
def client(copy):
    with duckdb.connect(copy, read_only=True) as connection:
        yield connection


@pytest.mark.parametrize("heading", documented_queries("queries.md"))
def test_each_example_gives_an_answer(client, heading):
    answer = client.sql(documented_queries("queries.md")[heading]).df()
    assert len(answer) > 0
    assert answer.notna().any().all()


@pytest.mark.parametrize(
    ("youngest", "oldest", "column"),
    [(0, 17, "under_18"), (18, 64, "age_18_to_64"), (85, 90, "age_85_plus"), (0, 90, "population")],
)
def test_an_age_range_agrees_with_the_summary_at_every_level(client, youngest, oldest, column):
    areas = client.sql("select geo_level, min(geoid) from geographies group by all").fetchall()
    assert len(areas) == 4
    for _, area in areas:
        found = client.sql(f"from age_range('{area}', {youngest}, {oldest})").df()
        expected = client.sql(
            f"from population_summary where geoid = '{area}' order by scenario, year"
        ).df()
        assert found.population.tolist() == pytest.approx(expected[column].tolist())
        assert (found.male + found.female).tolist() == pytest.approx(found.population.tolist())


def test_a_cohort_ages_a_year_at_a_time_and_without_migration_only_dwindles(client):
    cohort = client.sql("from birth_cohort('90', 1950) where scenario = 'zero_migration'").df()
    assert cohort.year.tolist() == list(range(2024, 2040))
    assert cohort.age.tolist() == list(range(74, 90))
    assert cohort.population.is_monotonic_decreasing
    [(at_launch,)] = client.sql(
        "select sum(population) from base_population where age = 74"
    ).fetchall()
    assert cohort.population[0] == pytest.approx(at_launch)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("age_range('90', 17, 5)", "Give the youngest first"),
        ("age_range('90', 85, 100)", "Ages run from 0 to 90"),
        ("age_range('Cass', 5, 17)", "There is no area Cass"),
        ("birth_cohort(1001, 1990)", "There is no area 1001"),
    ],
)
def test_a_wrong_argument_is_an_error_not_an_empty_answer(client, call, message):
    with pytest.raises(duckdb.Error, match=message):
        client.sql(f"from {call}").fetchall()


def test_the_warehouse_can_be_attached_to_a_file_of_ones_own(warehouse, sql, tmp_path, monkeypatch):
    shutil.copy(warehouse, tmp_path)
    monkeypatch.chdir(tmp_path)
    with duckdb.connect("mine.duckdb") as mine:
        children = mine.execute(documented_queries("bi.md")["Your own tables"]).df().children
        school_age = mine.execute(f"use warehouse; {SCHOOL_AGE}").df()
    assert len(children) == 26
    assert school_age.population.tolist() == pytest.approx(sql(SCHOOL_AGE).population.tolist())
