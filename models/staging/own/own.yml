sources:
  - name: own
    description: The user's own tables, as text.
    database: landed
    schema: main
    tables:
      - name: population
        identifier: own_population
        description: County population by date, sex, race and age band.
      - name: life_tables
        identifier: own_life_tables
        description: Life tables by single age.
      - name: deaths
        identifier: own_deaths
        description: Deaths and population by age band.
      - name: place_history
        identifier: own_place_history
        description: Population of places by county, date and vintage.
      - name: place_ages
        identifier: own_place_ages
        description: Population of places by sex and age band.
      - name: assumptions
        identifier: own_assumptions
        description: Rates and counts that replace the estimated ones.
      - name: events
        identifier: own_events
        description: One-off arrivals and departures.
      - name: control_totals
        identifier: own_control_totals
        description: Totals that a scenario is held to.
      - name: other_projections
        identifier: own_other_projections
        description: Totals by area and year that do not bind.
      - name: scenarios
        identifier: own_scenarios
        description: Scenarios in addition to those of the seed.

models:
  - name: stg_own__population
    description: >
      One row for each county, date, sex, race and age band. age_to is null in the open band.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, observed_on, sex, race, age_from]

  - name: stg_own__life_tables
    description: One row for each area (null is the nation), year, sex, race and age.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year, sex, race, age]
            nullable: [geoid]

  - name: stg_own__deaths
    description: One row for each area (null is the nation), year, sex, race and age band.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year, sex, race, age_from]
            nullable: [geoid]

  - name: stg_own__place_history
    description: One row for each part of a place in one county, date and vintage.
    data_tests:
      - unique_key:
          arguments:
            columns: [place_geoid, county_geoid, observed_on, vintage]

  - name: stg_own__place_ages
    description: One row for each place, year, sex and age band.
    data_tests:
      - unique_key:
          arguments:
            columns: [place_geoid, year, sex, age_from]

  - name: stg_own__assumptions
    description: >
      One row for each assumption. A null scenario, area, year, sex, race or age means all.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year_from, sex, measure]
            nullable: [year_from, sex]

  - name: stg_own__events
    description: >
      One row for each event and cohort that it moves. A null scenario, sex, race or age means all.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year, sex]
            nullable: [sex]

  - name: stg_own__control_totals
    description: >
      One row for each total given for a county or state and year. A null scenario is the forecast.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, geoid, year]

  - name: stg_own__other_projections
    description: One row for each source, county or state, and year of totals that do not bind.
    data_tests:
      - unique_key:
          arguments:
            columns: [source, geoid, year]

  - name: stg_own__scenarios
    description: >
      One row for each of the user's scenarios, with the columns of the scenarios seed.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario]
