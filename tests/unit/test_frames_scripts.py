"""What a demographer's script does with the pandas face, on figures that can be worked by hand."""

import pandas as pd
import pytest
from pytest import approx

import cohortcast as cc

KEYS = ["sex", "age"]
COHORTS = pd.MultiIndex.from_product(
    [["Male", "Female"], range(91), ["Any"]], names=[*KEYS, "race"]
).to_frame(index=False)
PEOPLE = COHORTS.assign(year=2025, population=1000)
FERTILITY = pd.DataFrame({"age": range(15, 50), "race": "Any", "fertility_rate": 0.05})
SURVIVAL = COHORTS.assign(survival_rate=0.99)
# 40 arrive at 20 and 10 leave at 30, of each sex: 60 net, of 100 who move.
MIGRATION = COHORTS.assign(net_migration=COHORTS["age"].map({20: 40, 30: -10}).fillna(0))
WOMEN = PEOPLE.query("sex == 'Female' and 20 <= age <= 29")
BIRTHS, DEATHS = 35 * 50, 182 * 10
CONFIG = {
    "project": {"base_year": 2025, "projection_horizon": 2, "name": "Made up"},
    "demographics": {"age_groups": {"max_age": 90, "type": "single_year"}},
    "output": {"formats": ["csv"]},
    "scenarios": {
        "up": {"fertility": "+10_percent", "mortality": "improving", "migration": "+25_percent"},
        "shut": {"fertility": "trending", "migration": "zero", "active": False},
        "same": {"fertility": "constant", "mortality": "constant", "migration": "recent_average"},
    },
}


def town(fertility=FERTILITY, survival=SURVIVAL, migration=MIGRATION, config=None):
    return cc.CohortComponentProjection(PEOPLE, fertility, survival, migration, config)


def by_cohort(frame):
    assert not frame.duplicated(["year", *KEYS]).any()
    return frame.set_index(["year", *KEYS])["population"].to_dict()


@pytest.mark.parametrize("year", [(2025,), ()])
def test_the_components_in_a_row_are_one_year(year):
    by_year = pd.concat([MIGRATION.assign(year=2025), MIGRATION.assign(year=2026, net_migration=7)])
    moved = cc.apply_migration(cc.apply_survival_rates(PEOPLE, SURVIVAL, *year), by_year, *year)
    found = by_cohort(pd.concat([cc.calculate_births(PEOPLE, FERTILITY, 2025), moved]))
    assert found == approx(by_cohort(town(migration=by_year).project_single_year(PEOPLE, 2025)))
    assert [found[2026, "Male", age] for age in (0, 20, 90)] == approx([892.5, 1030, 1980])


def test_a_frame_keeps_its_year_through_migration():
    assert set(cc.apply_migration(PEOPLE, MIGRATION)["year"]) == {2025}
    assert set(cc.apply_migration(PEOPLE, MIGRATION, 2030)["year"]) == {2025}


@pytest.mark.parametrize("rows", ["age >= 0", "20 <= age <= 29"])
def test_a_part_of_a_population_gets_back_its_own_cohorts(rows, caplog):
    moved = cc.apply_migration(WOMEN, COHORTS.assign(net_migration=4).query(rows), 2025)
    assert by_cohort(moved) == {(2025, "Female", age): 1004 for age in range(20, 30)}
    survivors = cc.apply_survival_rates(WOMEN, SURVIVAL.query(rows))
    assert by_cohort(survivors) == approx({(2026, "Female", age): 990 for age in range(21, 31)})
    assert not caplog.text


def test_one_year_of_a_part_is_its_survivors_and_its_children():
    found = by_cohort(town().project_single_year(WOMEN, 2025))
    assert len(found) == 12
    assert sum(found.values()) == approx(9900 - 10 + 500)


def test_births_by_keyword():
    births = cc.calculate_births(
        female_population=WOMEN, fertility_rates=FERTILITY, year=2025, config=CONFIG
    )
    assert by_cohort(births) == approx({(2026, "Male", 0): 255, (2026, "Female", 0): 245})
    fragile = SURVIVAL.assign(birth_survival_rate=0.9)
    alive = cc.calculate_births(WOMEN, FERTILITY, survival_rates=fragile)
    assert alive["population"].sum() == approx(450)


@pytest.mark.parametrize(
    ("verdict", "issue"),
    [
        (lambda: cc.validate_survival_rates(SURVIVAL.assign(survival_rate=0.01), CONFIG), "1 - qx"),
        (lambda: cc.validate_survival_rates(SURVIVAL.assign(survival_rate=0.95)), "88 rows"),
        (lambda: cc.validate_survival_rates(SURVIVAL[1:], config=CONFIG), "1 cohorts"),
        (lambda: cc.validate_fertility_rates(FERTILITY.assign(fertility_rate=50)), "per 1,000"),
        (lambda: cc.validate_fertility_rates(FERTILITY.assign(fertility_rate=0.02)), "with 0.70"),
        (
            lambda: cc.validate_migration_data(MIGRATION, PEOPLE.assign(population=9), CONFIG),
            "2 cohorts have out-migration",
        ),
        (lambda: cc.validate_migration_data(MIGRATION, PEOPLE.assign(race="B")), "182 cohorts"),
        (lambda: cc.validate_migration_data(MIGRATION, {"max_age": 91}), "2 cohorts of ages"),
    ],
)
def test_what_the_validators_find(verdict, issue):
    is_valid, issues = verdict()
    assert not is_valid
    assert issue in " ".join(issues)


def test_sound_frames_log_nothing(caplog):
    town(config=CONFIG).run_projection()
    assert not caplog.text


def test_the_constructor_and_a_run_log_what_is_implausible(caplog):
    leaving = MIGRATION.assign(net_migration=MIGRATION["net_migration"].replace(-10, -2000))
    wrong = town(FERTILITY.assign(fertility_rate=50), migration=leaving)
    assert "not per 1,000" in caplog.text and "out-migration larger" in caplog.text
    wrong.run_projection(2025, 2026)
    assert "births in 2026: 9,615.4 per 1,000" in caplog.text
    assert "Implausible growth in 2026" in caplog.text
    assert "2 cohorts (the first: race Any, sex Male, age 30) have vanished" in caplog.text


def test_one_scenario_gives_one_answer():
    scenario = {"migration_change": 0.25}
    changed = cc.apply_migration_scenario(MIGRATION, scenario)
    assert list(changed.query("sex == 'Male' and age in (20, 30)").net_migration) == [46, -8.5]
    pd.testing.assert_frame_equal(
        town().run_projection(2025, 2030, scenario),
        town(migration=changed).run_projection(2025, 2030),
    )


def test_one_answer_for_rates_of_both_signs_needs_the_survivors(caplog):
    rates = COHORTS.assign(migration_rate=COHORTS["age"].map({20: 0.1, 90: -0.02}).fillna(0))
    survivors = cc.apply_survival_rates(PEOPLE, SURVIVAL)
    changed = cc.apply_migration_scenario(rates, "+50_percent", population=survivors)
    ours = town(migration=rates).project_single_year(PEOPLE, 2025, {"migration": "+50_percent"})
    assert by_cohort(ours) == approx(
        by_cohort(town(migration=changed).project_single_year(PEOPLE, 2025))
    )
    assert ours["population"].sum() == approx(182_000 + BIRTHS - DEATHS + 1.5 * 2 * (99 - 39.6))
    cc.apply_migration_scenario(rates, "+50_percent")
    assert "give population=" in caplog.text


@pytest.mark.parametrize(
    ("name", "flows"),
    [
        ("up", [1.1 * BIRTHS, 0.995 * DEATHS, 75]),
        ("shut", [0.995 * BIRTHS, DEATHS, 0]),
        ("same", [BIRTHS, DEATHS, 60]),
    ],
)
def test_a_nested_config_gives_the_years_and_the_scenarios(name, flows):
    projection = town(config=CONFIG)
    projection.run_projection(scenario=name)
    summary = projection.get_projection_summary().set_index("year")
    assert list(summary.index) == [2025, 2026, 2027]
    assert list(summary.loc[2026, ["births", "deaths", "net_migration"]]) == approx(flows)
    assert summary.loc[2025, "total_population"] == 182_000
    assert projection.active_scenarios == ["up", "same"]


def test_named_adjustments_on_one_frame():
    def fertility(name):
        return cc.apply_fertility_scenario(FERTILITY, name, 2027, 2025)["fertility_rate"][0]

    names = ["constant", "-10_percent", "+2.5_percent", "trending"]
    assert [fertility(name) for name in names] == approx([0.05, 0.045, 0.05125, 0.05 * 0.995**2])
    improved = cc.apply_mortality_scenario(SURVIVAL, "improving", 2027, 2025)
    assert improved["survival_rate"][0] == approx(1 - 0.01 * 0.995**2)
    names = ["recent_average", "zero", "-25_percent"]
    moves = [cc.apply_migration_scenario(MIGRATION, name, 2026, 2025) for name in names]
    assert [each["net_migration"].sum() for each in moves] == approx([60, 0, 45])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: town(config={"max_ag": 90}), "config has no max_ag"),
        (lambda: town(config={"scenario": {"a": {}}}), "config has no scenario;"),
        (lambda: town(config={"project": {"base_year": "soon"}}), "must be a whole number"),
        (lambda: town().run_projection(scenario={"fertility": "rising"}), "constant, trending"),
        (lambda: cc.load_projection_config("no such.yml"), "Cannot read no such.yml"),
    ],
)
def test_a_setting_that_is_not_understood_is_refused(call, message):
    with pytest.raises(cc.CohortcastError, match=message):
        call()


def test_the_default_config():
    config = cc.load_projection_config()
    assert config["scenarios"]["low_growth"] == {
        "fertility": "-10_percent",
        "mortality": "constant",
        "migration": "-25_percent",
        "active": True,
    }
    assert town(config=config).run_projection(scenario="baseline")["year"].max() == 2050


def test_exports_by_keyword(tmp_path):
    projection = town()
    projection.run_projection(2025, 2025)
    projection.export_results(output_path=tmp_path / "results", format="csv")
    projection.export_summary(output_path=tmp_path / "summary", format="excel")
    assert pd.read_csv(tmp_path / "results")["population"].sum() == 182_000
    assert pd.read_excel(tmp_path / "summary", engine="calamine")["total_population"][0] == 182_000
