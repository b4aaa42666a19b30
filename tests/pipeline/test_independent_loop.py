"""The forecast worked again cohort by cohort, from public tables and docs/method.md alone."""

from collections import defaultdict

import pytest
from pytest import approx

SHARE_OF_BIRTHS = {"Male": 0.51, "Female": 0.49}
TOP_AGE = 90


class County:
    def __init__(self, sql, geoid):
        def table(name, keys, value, where="true"):
            rows = sql(f"from {name} where geoid = '{geoid}' and {where}")
            return rows.set_index(keys)[value].to_dict()

        cohort = ["race", "sex", "age"]
        self.at_launch = table("base_population", cohort, "population")
        self.fertility = table("fertility_rates", ["race", "age"], "unheld_fertility_rate")
        self.child_races = table("child_races", ["mother_race", "race"], "share")
        self.survival = table("survival_rates", cohort, "survival_rate")
        self.at_birth = table("survival_rates", ["race", "sex"], "birth_survival_rate", "age = 0")
        self.pattern = table("migration_rates", cohort, "pattern_rate")
        self.immigrants = table("migration_rates", cohort, "immigrant_share")
        self.held = table("migration_rates", cohort, "held_population")
        self.weights = sql("from migration_weights").set_index("age")["weight"].to_dict()

    def one_year(self, people, path):
        """The people a year later, and that year's components."""
        risk = {"Male": path.mortality_factor_male, "Female": path.mortality_factor_female}
        survivors, births, deaths = defaultdict(float), 0, 0
        moving = {key: count - self.held[key] for key, count in people.items()}
        for (race, sex, age), count in moving.items():
            chance = (1 - self.survival[race, sex, age]) * risk[sex]
            survivors[race, sex, min(age + 1, TOP_AGE)] += count * (1 - chance)
            deaths += people[race, sex, age] * chance
        for (mother, race), share in self.child_races.items():
            born = share * sum(
                moving[mother, "Female", age] * self.fertility[mother, age] * path.fertility_factor
                for age in range(15, 50)
            )
            for sex, of_sex in SHARE_OF_BIRTHS.items():
                dying = born * of_sex * (1 - self.at_birth[race, sex]) * risk[sex]
                survivors[race, sex, 0] += born * of_sex - dying
                births += born * of_sex
                deaths += dying

        total = sum(people.values())
        domestic = path.domestic_rate * total + path.migrant_count
        international = path.international_rate * total
        moved = {
            key: count * (1 + self.pattern[key]) + max(international, 0) * self.immigrants[key]
            for key, count in survivors.items()
        }
        new_total = total + births - deaths + domestic + international
        missing = new_total - sum(moved.values()) - sum(self.held.values())
        mobile = sum(count * self.weights[key[2]] for key, count in moved.items())
        people = {
            key: n + missing * n * self.weights[key[2]] / mobile + self.held[key]
            for key, n in moved.items()
        }
        return people, (births, deaths, domestic, international)


@pytest.mark.parametrize("geoid", ["90001", "90005", "90021"])
def test_public_tables_give_the_forecast_and_its_components(sql, geoid):
    county = County(sql, geoid)
    where = f"where scenario = 'forecast' and area_key = 'county:{geoid}' order by year"
    published = sql(f"from population_projection {where}").groupby("year")
    components = sql(f"from components_of_change {where}").set_index("year")
    flows = ["births", "deaths", "domestic_migration", "international_migration"]
    paths = sql(f"from assumption_paths {where}")
    assert len(paths) == 25

    people = county.at_launch
    for path in paths.itertuples():
        people, worked = county.one_year(people, path)
        cohorts = published.get_group(path.year).set_index(["race", "sex", "age"])["population"]
        assert cohorts.to_dict() == approx(people, rel=0, abs=1e-6)
        assert list(components.loc[path.year, flows]) == approx(worked, rel=0, abs=1e-6)


def test_the_drivers_are_all_of_the_forecasts_migration(sql):
    """`user_inputs` is the remainder, so without any it must not be needed."""
    assert sql("from forecast_drivers where driver = 'user_inputs'").empty
    gaps = sql("""
        select sum(people) - min(domestic_migration + international_migration) as gap
        from forecast_drivers join components_of_change using (area_key, year)
        where scenario = 'forecast' group by area_key, year
    """)
    assert len(gaps) == 12 * 25
    assert gaps["gap"].abs().max() < 1e-6
    assert not sql("from population_summary")["has_user_inputs"].any()
