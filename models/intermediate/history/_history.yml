models:
  - name: int_county_totals
    description: >-
      One row per county of today, vintage and year.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, decade, vintage, is_intercensal, year]}}
    columns:
      - name: geoid
        description: County FIPS code.
      - name: state_fips
        description: State FIPS code.
      - name: decade
        description: The census year that the series starts from.
      - name: vintage
        description: The last year of the series.
      - name: is_intercensal
        description: Whether the Bureau closed the series on the census after it.
      - name: year
        description: July 1 of this year. Flows cover the twelve months before it.
      - name: population
        description: People on July 1.
      - name: base_population
        description: People on April 1 of the decade's first year.
      - name: births
        description: Births in the year.
      - name: deaths
        description: Deaths in the year.
      - name: international_migration
        description: Net migrants from abroad.
      - name: domestic_migration
        description: Net migrants from other counties.
      - name: residual
        description: The change that the Bureau's components leave unexplained.
      - name: group_quarters
        description: People in group quarters on July 1.
      - name: file_name
        description: The file that gave the row.

  - name: int_closed_totals
    description: >-
      One row per launch, county and year up to the launch: the best vintage, closed on each census
      taken by then.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: state_fips
        description: State FIPS code.
      - name: geoid
        description: County FIPS code.
      - name: year
        description: July 1 of this year. Flows cover the twelve months before it.
      - name: population
        description: People on July 1, after closure.
      - name: file_name
        description: The file that gave the total.

  - name: int_county_history
    description: >-
      One row per launch, county and year: the closed total and the full-year components.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: state_fips
        description: State FIPS code.
      - name: geoid
        description: County FIPS code.
      - name: year
        description: July 1 of this year. Flows cover the twelve months before it.
      - name: population
        description: People on July 1, after closure.
      - name: starting_population
        description: The same, a year earlier.
      - name: births
        description: Births in the year.
      - name: deaths
        description: Deaths in the year.
      - name: international_migration
        description: Net migrants from abroad.
      - name: domestic_migration
        description: Net migrants from other counties.
      - name: residual
        description: The change that the Bureau's components leave unexplained.
      - name: closure
        description: The year's part of the gap between the estimates and the next census.
      - name: group_quarters
        description: People in group quarters on July 1.
      - name: group_quarters_change
        description: Their change in the year, within one vintage.
      - name: totals_file_name
        description: The file that gave the total.
      - name: flows_file_name
        description: The file that gave the components.

  - name: int_area_history
    description: >-
      One row per launch, area and year in which every county of the area has a total. A flow is
      null unless every county has it.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geo_level
        description: The kind of area.
      - name: geoid
        description: The area's code.
      - name: year
        description: July 1 of this year. Flows cover the twelve months before it.
      - name: births
        description: Births in the year.
      - name: deaths
        description: Deaths in the year.
      - name: international_migration
        description: Net migrants from abroad.
      - name: domestic_migration
        description: Net migrants from other counties.
      - name: residual
        description: The change that the Bureau's components leave unexplained.
      - name: closure
        description: The year's part of the gap between the estimates and the next census.
      - name: population
        description: People on July 1, after closure.
