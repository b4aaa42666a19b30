"""The SQL that turns observations into rates, on inputs small enough to work by hand."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from sql_models import Models

LAUNCH = {"launch_year": 2020, "geoid": "01001"}


def closed_totals(launch_year):
    """A county that was estimated to grow by 10 a year, and then counted at 100 more."""
    series = [(2010, 2020, 1000, year, 1000 + 10 * (year - 2010)) for year in range(2010, 2021)]
    series += [(2020, 2021, 1197.5, 2020, 1200), (2020, 2022, 1197.5, 2020, 1201)]
    columns = ["decade", "vintage", "base_population", "year", "population"]
    totals = pd.DataFrame(series, columns=columns).assign(
        geoid="01001", state_fips="01", is_intercensal=False, file_name="totals.csv"
    )
    models = Models(
        int_county_totals=totals,
        int_state_launches=f"select {launch_year} as launch_year, '01' as state_fips",
    )
    return models["int_closed_totals"].set_index("year")["population"]


def test_a_decade_is_closed_on_the_next_census_and_a_later_vintage_wins():
    assert list(closed_totals(2020)[[2010, 2015, 2019, 2020]]) == approx(
        [1002.5, 1102.5, 1182.5, 1201]
    )


def test_a_launch_before_the_census_does_not_know_the_gap():
    assert list(closed_totals(2019)[[2010, 2019]]) == [1000, 1090]


def survival(qx, open_ex=None):
    table = pd.DataFrame({"age": range(len(qx) + 1), "qx": [*qx, 1], "ex": open_ex}).assign(
        life_table_id=1, source="own", precedence=1, geoid="01", year=2019, race="all", sex="Male"
    )
    table = table.assign(
        file_name="mine.csv",
        known_in_year=2019,
        middle_age=table["age"],
        is_open=table["age"] == len(qx),
    )
    models = Models(int_death_probabilities=table.astype({"ex": float}))
    return models["int_life_table_survival"].set_index("age").sort_index()


def gompertz(ages):
    return 1 - np.exp(-0.00005 * np.exp(0.09 * np.arange(ages)))


def test_survival_is_a_ratio_of_years_lived():
    qx = gompertz(90)
    qx[[0, 30, 31]] = 0.01, 0.2, 0.5
    rates = survival(qx, open_ex=4.5)
    assert rates["birth_survival_rate"][0] == approx(1 - 0.88 * 0.01)
    assert rates["survival_rate"][30] == approx(0.8 * 0.75 / 0.9)
    # With 4.5 years left at every age from 90, one in five dies each year.
    assert rates["survival_rate"][90] == approx(0.8, abs=1e-4)


def test_a_table_that_stops_early_is_extended_by_its_gompertz_line():
    short, whole = survival(gompertz(76)), survival(gompertz(130))
    assert list(short["survival_rate"]) == approx(list(whole["survival_rate"]))


def test_a_life_table_whose_risk_falls_with_age_is_refused():
    with pytest.raises(Exception, match=r"mine\.csv.*rise with age"):
        survival(gompertz(90)[::-1])


def single_ages(bands, published):
    keys = {"source": "own", "edition": "", "vintage": 0, "observed_on": "2020-04-01"}
    counts = pd.DataFrame(bands, columns=["age_from", "age_to", "population"])
    models = Models(
        int_age_counts=counts.astype({"age_to": "Int64"}).assign(**keys, geoid="01001", sex="Male"),
        int_age_choices=pd.DataFrame(
            [LAUNCH | keys | {"year": 2020, "source_geoid": "01001", "share": 1, "purpose": "ages"}]
        ),
        int_county_history=pd.DataFrame([LAUNCH | {"year": 2020, "population": published}]),
        int_life_table_choices=pd.DataFrame(
            [LAUNCH | {"race": "all", "sex": "Male", "life_table_id": 1}]
        ),
        int_life_table_survival="""
            select 1 as life_table_id, age::int as age, if(age = 90, 5, 1) as person_years
            from range(91) as ages (age)""",
    )
    return models["int_single_ages"].set_index("age").sort_index()["population"]


def test_uneven_bands_keep_their_totals_and_are_scaled_to_july():
    bands = [(0, 4, 500), (5, 17, 1040), (18, 19, 900), (20, 20, 0), (21, 84, 2000), (85, None, 60)]
    ages = single_ages(bands, published=9000)
    assert [ages.loc[start:end].sum() for start, end, _ in bands] == approx(
        [2 * people for _, _, people in bands]
    )
    assert ages.min() >= 0
    assert list(ages.loc[85:]) == approx([12] * 5 + [60])


def test_a_steady_decline_with_age_is_graduated_to_itself():
    truth = 1000 - 5 * np.arange(85)
    bands = [(age, age + 4, truth[age : age + 5].sum()) for age in range(0, 85, 5)]
    ages = single_ages([*bands, (85, None, 0)], published=truth.sum())
    assert list(ages.loc[:84]) == approx(list(truth), rel=1e-3)


def features(state_years):
    """Of the older and smaller of two counties, each with ten years of its own."""
    history = pd.DataFrame({"recency": range(1, 11), "international_rate": [0.012] + [0.002] * 9})
    history = history.assign(launch_year=2020, domestic_rate=0.01, group_quarters_rate=0.0)
    history = history.eval("year = 2021 - recency").eval("is_first_year = year == 2011")
    history.loc[0, "domestic_rate"] = 0.3  # a boom, which counts as 0.04
    history.loc[1, ["domestic_rate", "group_quarters_rate"]] = 0.11, 0.1  # a new prison
    counties = pd.DataFrame({"geoid": ["01001", "01003"], "launch_population": [10_000, 30_000]})
    counties = counties.assign(launch_year=2020, state_fips="01", domestic_source="census")
    models = Models(
        int_migration_history=history.merge(counties[["geoid", "state_fips"]], how="cross"),
        int_state_migration_history=pd.DataFrame({"year": state_years}).assign(
            state_fips="01", domestic_rate=-0.01, international_rate=0.001
        ),
        int_migration_levels=counties.assign(domestic_rate=0.0),
        int_held_ages=counties.assign(age=[45, 20], population=1.0, held=[0, 0.2]),
    )
    rows = models["int_migration_features"].query("geoid == '01001'")
    return dict(zip(rows["feature"], rows["value"], strict=True))


def test_the_features_of_the_forecast():
    assert features(range(2011, 2025)) == approx(
        {
            "domestic_long_run": 0.13 / 20 * 10 / 13,
            "domestic_recent": 0.025 / 2,
            "relative_size": -0.75 * np.log(3),
            # The other county's gap of -0.25 counts as -0.05.
            "relative_age": 0.75 - (0.75 * 0.25 - 0.05 * 0.75),
            "relative_students": -0.15,
            "onward_migration": 0.003 * 30 / 40,
            "international_long_run": 0.003,
            "international_surge": 0.009,
        }
    )


def test_a_new_county_has_its_states_past_for_up_to_twenty_years():
    found = features(range(1995, 2025))
    assert found["domestic_long_run"] == approx((0.13 - 0.10) / 30 * 10 / 13)
    assert found["international_long_run"] == approx((0.03 + 0.01) / 20)


def test_irs_rates_are_on_filers_and_a_suppressed_total_is_not_zero():
    def flows(rows):
        frame = pd.DataFrame(rows, columns=["year", "partner_kind", "people"])
        return frame.assign(geoid="01001").astype({"people": "Int64"})

    models = Models(
        int_county_recodes="select '01001' as source_geoid, '01001' as geoid, 1 as share",
        stg_irs__inflows=flows([(2021, "all_us", 30), (2021, "county", 9), (2022, "all_us", None)]),
        stg_irs__outflows=flows(
            [(y, k, n) for y in (2021, 2022) for k, n in [("all_us", 20), ("stayers", 180)]]
        ),
    )
    rates = models["int_irs_rates"].sort_values("year")
    assert list(rates["in_rate"]) == approx([0.15, np.nan], nan_ok=True)
    assert list(rates["out_rate"]) == approx([0.1, 0.1])
