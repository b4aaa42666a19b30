from cohortcast.shapes import area_shapes


def model(dbt, session):
    dbt.config(database="scratch")
    return area_shapes(dbt.ref("int_county_boundaries"), dbt.ref("int_area_counties"))
