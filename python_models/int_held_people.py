from cohortcast.patterns.tables import held_people


def model(dbt, session):
    dbt.config(database="scratch")
    return held_people(
        dbt.ref("int_county_anchors"), dbt.ref("int_single_ages"), dbt.ref("group_quarters_ages")
    )
