models:
  - name: int_area_features
    description: >-
      One row per launch and area: its size, and how unevenly it has grown.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: interval_level, description: The row of `forecast_intervals` that the area takes.}
      - {name: launch_population, description: People at the launch.}
      - {name: log_population, description: Its log.}
      - {name: log_smallness, description: Near zero but for areas of a few thousand people.}
      - name: launch_error_years
        description: The error of the launch's own figure, as years added to the horizon.
      - name: log_volatility
        description: The log of how much yearly growth varied in the last ten years.

  - name: int_area_results
    description: >-
      One row per launch, scenario, area and year: the sum of its counties.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geo_level, geoid, year]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: scenario
        description: A row of `scenarios`.
      - name: geo_level
        description: The kind of area.
      - name: geoid
        description: The area's code.
      - name: year
        description: July 1 of this year; flows are of the twelve months before.
      - name: population
        description: People.
      - name: males
        description: Males.
      - name: births
        description: Births.
      - name: deaths
        description: Deaths.
      - name: domestic_migration
        description: Net domestic migrants, with events.
      - name: international_migration
        description: Net international migrants.
      - name: adjustment
        description: What flooring at zero and control totals added.
      - name: up_to_age
        description: Item a counts the people younger than a.

  - name: int_area_projection
    description: >-
      One row per launch, scenario, area and year: the total, with the forecast's intervals.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geo_level, geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: population, description: The total.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: is_extrapolated, description: The year is further ahead than the ranges were tested.}
      - {name: half_width_80, description: The log of the upper 80% bound over the forecast.}
      - {name: half_width_95, description: The same for the 95% range.}
      - {name: error_years, description: The horizon plus `launch_error_years`.}

  - name: int_area_age_groups
    description: >-
      One row per launch, scenario, area, year, race and sex, with a list of its five-year age
      groups.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, scenario, geo_level, geoid, year, race, sex]
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: race, description: "`all` for an area whose states have different race groups."}
      - {name: sex, description: "`Male` or `Female`."}
      - {name: by_group, description: "People aged 0-4, 5-9 and so on to 90 and over."}
