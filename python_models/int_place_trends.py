from cohortcast.places.tables import place_trends


def model(dbt, session):
    return place_trends(dbt.ref("int_place_part_history"), dbt.ref("method_parameters"))
