"""The examples of docs/python.md, and the way from a warehouse to frames."""

import re

import pytest
from pytest import approx

import cohortcast
from cohortcast.paths import project_dir

KEYS = ["year", "age", "sex", "race"]


def test_every_example_runs(warehouse, tmp_path, monkeypatch):
    page = (project_dir() / "docs" / "python.md").read_text(encoding="utf-8")
    (tmp_path / "cohortcast.duckdb").symlink_to(warehouse)
    (tmp_path / "settings.yml").write_text(re.search(r"(?s)```yaml\n(.*?)```", page)[1])
    monkeypatch.chdir(tmp_path)
    made = {}
    for example in re.findall(r"(?s)```python\n(.*?)```", page):
        exec(example, made)

    assert made["summary"]["births"][1] == approx(35 * 50 * 0.05)
    assert (tmp_path / "town.csv").exists()
    assert made["runs"]["boom"]["year"].max() == 2045
    assert made["next_year"].query("age == 0")["population"].sum() == approx(87.5)
    assert not made["is_valid"]


@pytest.mark.parametrize(("geoid", "scenario"), [("90005", None), (90011, "low_growth")])
def test_a_countys_frames_give_its_scenario_again(warehouse, sql, geoid, scenario):
    where = f"where area_key = 'county:{geoid}' and scenario = '{scenario or 'forecast'}'"
    frames = cohortcast.county_frames(warehouse, geoid, scenario)
    county = cohortcast.CohortComponentProjection(*frames)
    again = county.run_projection().set_index(KEYS)["population"]
    published = sql(f"from population_projection {where}").set_index(KEYS)["population"]
    assert (again - published).abs().max(skipna=False) < 1e-6
    flows = sql(f"select births, deaths from components_of_change {where} order by year")
    summary = county.get_projection_summary()[1:]
    assert summary[["births", "deaths"]].to_numpy() == approx(flows.to_numpy())


def test_a_county_that_is_not_there(warehouse):
    with pytest.raises(cohortcast.CohortcastError, match="no county with the code 38017"):
        cohortcast.county_frames(warehouse, "38017")
