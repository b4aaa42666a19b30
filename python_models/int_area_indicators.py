from cohortcast.runs.area_indicators import area_indicators


def model(dbt, session):
    dbt.config(database="scratch")
    return area_indicators(dbt.ref("int_engine_runs"), dbt.ref("int_area_counties"))
