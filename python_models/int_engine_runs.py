from cohortcast.runs.inputs import RateTables
from cohortcast.runs.results import project_counties


def model(dbt, session):
    dbt.config(database="scratch")
    tables = RateTables(
        engine_rows=dbt.ref("int_engine_rows"),
        base_population=dbt.ref("int_base_population"),
        fertility_rates=dbt.ref("int_fertility_rates"),
        child_races=dbt.ref("int_child_races"),
        survival_rates=dbt.ref("int_survival_rates"),
        age_pattern=dbt.ref("int_age_pattern"),
        race_pattern=dbt.ref("int_race_pattern"),
        immigrant_ages=dbt.ref("immigrant_ages"),
        migration_weights=dbt.ref("int_migration_weights"),
        assumption_paths=dbt.ref("int_assumption_paths"),
        county_targets=dbt.ref("int_county_targets"),
        overrides=dbt.ref("int_overrides"),
        held_people=dbt.ref("int_held_people"),
        group_quarters_ages=dbt.ref("group_quarters_ages"),
        group_quarters_changes=dbt.ref("int_group_quarters_changes"),
    )
    return project_counties(tables)
