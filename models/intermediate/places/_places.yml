models:
  - name: int_place_figures
    description: >-
      One row per part of a place, date and series that reports it, on today's county codes.
    data_tests:
      - unique_key:
          arguments:
            columns: [place_geoid, county_geoid, decade, vintage, is_intercensal, is_own, observed_on]
    columns:
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: county_geoid, description: County FIPS code.}
      - {name: decade, description: The census year that the series starts from.}
      - {name: vintage, description: The series' vintage.}
      - {name: is_intercensal, description: The series is closed on the census after it.}
      - {name: is_own, description: It comes from the user's own table.}
      - {name: observed_on, description: The date of the figure.}
      - {name: name, description: The place's name in that series.}
      - {name: file_name, description: The file that it came from.}
      - {name: is_known_county, description: The county is one of today's.}
      - {name: population, description: People in the part of the place that lies in the county.}

  - name: int_place_history
    description: >-
      One row per launch, part and July, as known at that launch. The gap between a decade and the
      next census is spread over its years; in trend_population a large gap stays a step.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, county_geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: county_geoid, description: County FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: name, description: The place's name in that file.}
      - {name: file_name, description: The file that it came from.}
      - name: census_file_name
        description: The file whose census base closed the decade, if any.
      - {name: population, description: "The part's people, closed on the next census."}
      - name: trend_population
        description: The same, but left unclosed where the gap is too large to be growth.

  - name: int_places
    description: One row per launch and place, with its tier and whether it can be projected.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: state_fips, description: The state's FIPS code.}
      - {name: first_year, description: Its first July estimate.}
      - {name: last_year, description: "Its last, up to the launch."}
      - {name: name, description: Its name in that last year.}
      - {name: population, description: Its people in that last year.}
      - {name: county_geoids, description: "A list of its counties, the largest part first."}
      - {name: status, description: "`projected`, or why it is not; as in `places`."}
      - {name: tier, description: "A row of `place_tiers`; null without a recent estimate."}

  - name: int_place_part_history
    description: >-
      One row per launch, part to be projected and year of its county's history. The input of the
      share models.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, county_geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - name: end_year
        description: The last projected year; a backtest ends at the published launch.
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: place_population, description: The whole place's latest estimate.}
      - {name: county_geoid, description: County FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: county_population, description: The county's people in that year.}
      - {name: population, description: The part's people; null in a year with no estimate.}
      - name: trend_population
        description: The figure that the trend is read from; see `int_place_history`.

  - name: int_place_intervals
    description: >-
      One row per launch, place and year: the intervals around the damped share of the county
      forecast.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: scenario, description: "Always `forecast`."}
      - {name: share_method, description: "Always `damped`."}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: is_extrapolated, description: The year is further ahead than the ranges were tested.}

  - name: int_county_age_fractions
    description: >-
      One row per scenario, county, year and age group that one of its places needs: the group's
      part of the county.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, county_geoid, year, sex, age_from]}}
    columns:
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: year, description: The year of the July described.}
      - {name: age_detail, description: "`five_year_by_sex` or `broad`, as the place's tier asks."}
      - {name: sex, description: "`Male` or `Female`; `all` for the broad groups."}
      - {name: age_group, description: The group's label.}
      - {name: age_from, description: The group's first age.}
      - {name: age_to, description: Its last age; null for an open group.}
      - {name: county_geoid, description: County FIPS code.}
      - {name: fraction, description: The group over the county's total.}

  - name: int_place_own_ages
    description: >-
      One row per age band that the user gave for a place and single age within it, spread as the
      county's people are.
    data_tests:
      - unique_key: {arguments: {columns: [place_geoid, sex, band, age]}}
    columns:
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: file_name, description: The file that it came from.}
      - {name: sex, description: "`Male` or `Female`."}
      - {name: band, description: The first age of the band that was given.}
      - {name: age, description: A single age within it.}
      - {name: population, description: The band's people of that age.}

  - name: int_place_own_age_fractions
    description: >-
      One row per scenario, place with its own ages, year and age group: the group's part of the
      place.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, place_geoid, year, sex, age_from]}}
    columns:
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: sex, description: "`Male` or `Female`; `all` for the broad groups."}
      - {name: age_group, description: The group's label.}
      - {name: age_from, description: The group's first age.}
      - {name: age_to, description: Its last age; null for an open group.}
      - {name: fraction, description: The group over the place's total.}

  - name: int_quality__places
    description: One row per finding about the place files.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid, cause]}}
    columns:
      - {name: check_name, description: The kind of finding.}
      - {name: severity, description: "`warning` or `note`."}
      - {name: geo_level, description: The level of the area that it is about.}
      - {name: geoid, description: The area's code.}
      - {name: scenario, description: "The scenario, or null if it holds for all."}
      - {name: cause, description: "The finding, in words."}

  - name: int_planned_housing
    description: One row per row of planned housing, with what became of it.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year]
    columns:
      - {name: file_name, description: The file that it came from.}
      - {name: row_number, description: Its row in that file.}
      - {name: place_geoid, description: The place.}
      - {name: county_geoid, description: "The county that the units are in, if the row says."}
      - {name: year, description: The units are lived in by July 1 of this year.}
      - {name: units, description: Net new housing units.}
      - {name: occupancy, description: "Their occupied share, or null for the county's."}
      - {name: household_size, description: "People to a household, or null for the county's."}
      - {name: understood, description: The row in words.}
      - {name: why, description: Why it is not applied.}
      - {name: status, description: applied or not_applied.}

  - name: int_housing_unit_shares
    description: >-
      One row per scenario, part of a place and year, in the counties that have planned housing.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, county_geoid, place_geoid, year]}}
    columns:
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: share_method, description: "Always `housing_unit`."}
      - {name: county_geoid, description: County FIPS code.}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: has_plan, description: False for a place that keeps its damped share.}
      - {name: planned_population, description: "What the plan comes to, before it is fitted."}
      - {name: share, description: "The part's share of the county, after fitting."}
      - {name: county_population, description: The county's projected total.}
