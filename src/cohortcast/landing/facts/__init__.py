"""What a file's name, title and content say about all its rows, by layout."""

from collections.abc import Callable

from cohortcast.landing.facts import agencies, census, wonder
from cohortcast.landing.facts.survey import Facts, Survey

FACTS: dict[str, Callable[[Survey], Facts]] = {
    "census_county_totals": census.county_totals,
    "census_single_ages": census.single_ages,
    "census_age_groups": census.age_groups,
    "census_race_ages": census.race_ages,
    "census_places": census.places,
    "census_metro_counties": census.delineation,
    "seer_population": agencies.seer_population,
    "seer_life_tables": agencies.seer_life_tables,
    "nchs_life_tables": agencies.nchs_life_table,
    "nchs_births": wonder.births,
    "ssa_life_tables": agencies.ssa_life_tables,
    "irs_inflows": agencies.irs_flows,
    "irs_outflows": agencies.irs_flows,
}
