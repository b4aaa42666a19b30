from cohortcast.households.tables import project_households


def model(dbt, session):
    dbt.config(database="scratch")
    runs = dbt.ref("int_engine_runs")
    if "group_quarters_by_age" not in runs.columns:
        runs = runs.select("*, list_resize([0::double], 91, 0) as group_quarters_by_age")
    return project_households(
        runs,
        dbt.ref("int_headship_rates"),
        dbt.ref("int_target_paths"),
        dbt.ref("int_household_areas"),
    )
