models:
  - name: int_place_figures
    description: >-
      One row per part of a place, date and series that reports it, on today's county codes.
    data_tests:
      - unique_key:
          arguments:
            columns: [place_geoid, county_geoid, decade, vintage, is_intercensal, is_own, observed_on]

  - name: int_place_history
    description: >-
      One row per launch, part and July, as known at that launch. The gap between a decade and the
      next census is spread over its years; in trend_population a large gap stays a step.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, county_geoid, year]}}

  - name: int_places
    description: One row per launch and place, with its tier and whether it can be projected.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid]}}

  - name: int_place_part_history
    description: >-
      One row per launch, part to be projected and year of its county's history. The input of the
      share models.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, county_geoid, year]}}

  - name: int_place_intervals
    description: >-
      One row per launch, place and year: the intervals around the damped share of the county
      forecast.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, year]}}

  - name: int_county_age_fractions
    description: >-
      One row per scenario, county, year and age group that one of its places needs: the group's
      part of the county.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, county_geoid, year, sex, age_from]}}

  - name: int_place_own_ages
    description: >-
      One row per age band that the user gave for a place and single age within it, spread as the
      county's people are.
    data_tests:
      - unique_key: {arguments: {columns: [place_geoid, sex, band, age]}}

  - name: int_place_own_age_fractions
    description: >-
      One row per scenario, place with its own ages, year and age group: the group's part of the
      place.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, place_geoid, year, sex, age_from]}}

  - name: int_quality__places
    description: One row per finding about the place files.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid, cause]}}

  - name: int_planned_housing
    description: One row per row of planned housing, with what became of it.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number]}}
    columns:
      - {name: place_geoid, description: The place.}
      - {name: county_geoid, description: "The county that the units are in, if the row says."}
      - {name: year, description: The units are lived in by July 1 of this year.}
      - {name: units, description: Net new housing units.}
      - {name: occupancy, description: "Their occupied share, or null for the county's."}
      - {name: household_size, description: "People to a household, or null for the county's."}
      - {name: understood, description: The row in words.}
      - {name: status, description: applied or not_applied.}
      - {name: why, description: Why it is not applied.}

  - name: int_housing_unit_shares
    description: >-
      One row per scenario, part of a place and year, in the counties that have planned housing.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, county_geoid, place_geoid, year]}}
    columns:
      - {name: has_plan, description: False for a place that keeps its damped share.}
      - {name: planned_population, description: "What the plan comes to, before it is fitted."}
      - {name: share, description: "The part's share of the county, after fitting."}
      - {name: county_population, description: The county's projected total.}
