from cohortcast.places.tables import place_shares


def model(dbt, session):
    dbt.config(database="scratch")
    return place_shares(
        dbt.ref("int_place_part_history"),
        dbt.ref("place_share_weights"),
        dbt.ref("method_parameters"),
    )
