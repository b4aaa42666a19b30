from cohortcast.households.tables import project_households


def model(dbt, session):
    dbt.config(database="scratch")
    return project_households(
        dbt.ref("int_engine_runs"),
        dbt.ref("int_headship_rates"),
        dbt.ref("int_target_paths"),
        dbt.ref("int_household_areas"),
    )
