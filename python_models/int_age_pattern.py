from cohortcast.patterns.tables import age_patterns


def model(dbt, session):
    dbt.config(database="scratch")
    return age_patterns(
        anchors=dbt.ref("int_cohort_periods"),
        ages=dbt.ref("int_single_ages"),
        national_rates=dbt.ref("group_quarters_ages"),
        standard_rates=dbt.ref("int_standard_rates"),
        immigrant_ages=dbt.ref("immigrant_ages"),
    )
