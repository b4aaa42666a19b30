models:
  - name: household_projection
    description: >-
      One row per scenario, area and year: households, and the housing that they need. Empty where
      no file counts households.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geo_level, geoid, year]}}
      - every_row:
          name: households_fit_their_housing
          description: There are no more households than homes, and their ranges are in order.
          arguments:
            condition: >-
              households between 0 and coalesce(housing_units_needed, households) + 1e-6 and
              (scenario != 'forecast' or (lower_80 between lower_95 and households and upper_80
              between households and upper_95))
    columns:
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`.
      - name: geo_level
        data_type: varchar
        description: >-
          The kind of area: state, metro, region or county.
      - name: geoid
        data_type: varchar
        description: >-
          The code of the area. Two kinds of area can share a code, so join on geo_level too.
      - name: name
        data_type: varchar
        description: The area's name.
      - name: year
        data_type: integer
        description: July 1 of this year. The launch year is included.
      - name: households
        data_type: double
        description: Occupied housing units, not rounded.
      - name: household_population
        data_type: double
        description: People who do not live in group quarters.
      - name: group_quarters_population
        data_type: double
        description: People who do.
      - name: persons_per_household
        data_type: double
        description: household_population / households.
      - name: vacancy_rate
        data_type: double
        description: The share of housing units that are vacant or seasonal, from 0 to 1.
      - name: housing_units_needed
        data_type: double
        description: >-
          households / (1 - vacancy_rate): the whole stock, not new building. Null where no file
          counts housing units and no vacancy_rate is set.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% range of households. Only for forecast.
      - name: upper_80
        data_type: double
        description: Upper end of the 80% range of households. Only for forecast.
      - name: lower_95
        data_type: double
        description: Lower end of the 95% range of households. Only for forecast.
      - name: upper_95
        data_type: double
        description: Upper end of the 95% range of households. Only for forecast.
      - name: is_extrapolated
        data_type: boolean
        description: >-
          The horizon is longer than any backtest of households, so the ranges are extrapolated.
      - name: has_user_rates
        data_type: boolean
        description: >-
          Whether your own headship_rate or household_size reaches this area. The ranges know nothing
          of them, nor of what has_user_inputs marks in population_summary.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
