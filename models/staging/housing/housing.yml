sources:
  - name: census
    database: landed
    schema: main
    tables:
      - name: housing
        identifier: census_housing
        description: Counts from data.census.gov downloads and redistricting files, as text.

  - name: own
    database: landed
    schema: main
    tables:
      - name: households
        identifier: own_households
        description: The user's households and housing units, by county and date.
      - name: householders
        identifier: own_householders
        description: The user's households by county, date and the householder's age band.
      - name: group_quarters
        identifier: own_group_quarters
        description: The user's people in group quarters, by county, date and type.
      - name: derived_rates
        identifier: own_derived_rates
        description: Rates by age that turn the projection into other counts.
      - name: planned_housing
        identifier: own_planned_housing
        description: New housing units by place and year.

models:
  - name: stg_census__housing
    description: >-
      One row for each county or state, date, item and age band. An item is households,
      housing_units, householders or a type of group quarters.
    data_tests:
      - unique_key:
          arguments: {columns: [geoid, observed_on, item, age_from], nullable: [age_from]}

  - name: stg_own__households
    description: One row for each county and date. housing_units is null where it was not given.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, observed_on]}}

  - name: stg_own__householders
    description: >-
      One row for each county, date and age band. The bands run from 15, and age_to is null in the
      last.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, observed_on, age_from]}}

  - name: stg_own__group_quarters
    description: One row for each county, date and type, without totals and subtotals of other rows.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, observed_on, type]}}

  - name: stg_own__derived_rates
    description: >-
      One row for each rate as given. A null scenario, geoid, year, sex or race stands for all, and
      age_to is null in an open band.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year, sex]
            nullable: [year, sex]

  - name: stg_own__planned_housing
    description: One row for each row as given. Rows for one place and year add up.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year]
