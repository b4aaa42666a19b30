models:
  - name: int_observed_age_groups
    description: >-
      One row per launch, area, year, sex and five-year age group to 85 and over, as known at the
      launch.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, sex, age_from]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: sex, description: "`Male` or `Female`."}
      - {name: age_from, description: The group's first age.}
      - {name: population, description: The estimate.}

  - name: int_observed_races
    description: One row per launch, area, year and race, as known at the launch.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, race]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: race_scheme, description: "The set of race groups that `race` belongs to."}
      - {name: race, description: The race group.}
      - {name: population, description: The estimate.}

  - name: int_hamilton_perry
    description: >-
      One row per launch, county, step and age group: the projection by cohort change ratios.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, age_from]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geoid, description: County FIPS code.}
      - {name: age_from, description: The group's first age.}
      - {name: span, description: "The years in one step, 5 or 10."}
      - {name: year, description: The year in which the step ends.}
      - {name: population, description: The group at the end of the step.}
      - {name: starting_population, description: The same ages one step before; null at the launch.}

  - name: int_backtest__hamilton_perry
    description: One row per launch, area and year, in total and by age group.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from]
            nullable: [age_from]
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: age_from, description: The first age of a five-year group; null for all ages.}
      - {name: population, description: The method's projection.}
      - {name: method, description: "Always `hamilton_perry`."}

  - name: int_backtest__simple
    description: >-
      One row per launch, area and year for no change and the linear trend, in total, by age group
      and by race.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from, race_scheme, race]
            nullable: [age_from, race_scheme, race]
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: age_from, description: The first age of a five-year group; null for all ages.}
      - {name: race_scheme, description: "The set of race groups that `race` belongs to."}
      - {name: race, description: The race group; null for all races.}
      - {name: year, description: The year of the July described.}
      - {name: method, description: "No change, or the linear trend."}
      - {name: population, description: The method's projection.}

  - name: int_backtest__scenarios
    description: >-
      One row per launch, area and year for the forecast and the baseline, in total, by age group
      and by race.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, age_from, race]
            nullable: [age_from, race]
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: method, description: "`forecast` or `baseline`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: population, description: The method's projection.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: age_from, description: The first age of a five-year group; null for all ages.}
      - {name: race, description: The race group; null for all races.}
      - {name: race_scheme, description: "The set of race groups that `race` belongs to."}

  - name: int_backtest__age_groups
    description: >-
      One row per earlier launch, area, scored year and group of `age_group_summary`: the forecast,
      its bounds and the outcome.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, age_group]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: method, description: "Always `forecast`."}
      - {name: age_group, description: The group's label.}
      - {name: projected, description: The forecast of the group.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: age_from, description: The group's first age.}
      - {name: actual, description: The group's estimate for that year.}
