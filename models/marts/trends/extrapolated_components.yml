models:
  - name: extrapolated_components
    description: >-
      One row per area and projected year of component_extrapolation. Each count is its mean rate
      times that year's population.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid, year]}}
    columns:
      - name: geo_level
        data_type: varchar
        description: state, metro, region or county.
      - name: geoid
        data_type: varchar
        description: The area's FIPS or CBSA code.
      - name: year
        data_type: integer
        description: Flows run from the July before to June of this year.
      - name: population
        data_type: double
        description: People on July 1.
      - name: births
        data_type: double
        description: Births.
      - name: deaths
        data_type: double
        description: Deaths.
      - name: international_migration
        data_type: double
        description: Net migrants from abroad.
      - name: domestic_migration
        data_type: double
        description: Net migrants from the rest of the country.
      - name: residual
        data_type: double
        description: Change that the Census Bureau assigns to no component.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
