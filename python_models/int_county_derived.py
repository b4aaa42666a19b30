from cohortcast.households.derived import derived_counts


def model(dbt, session):
    dbt.config(database="scratch")
    return derived_counts(dbt.ref("int_engine_runs"), dbt.ref("int_derived_rates"))
