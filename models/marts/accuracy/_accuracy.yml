models:
  - name: backtest_errors
    description: >-
      One row per method, earlier launch, area, year and figure: what it projected, against today's
      closed history.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, launch_year, geo_level, geoid, year, measure, age_from, race, age_group]
            nullable: [age_from, race, age_group]
    columns:
      - name: method
        data_type: varchar
        description: A scenario, or a simpler method to compare it with.
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geo_level
        data_type: varchar
        description: >-
          `state`, `metro`, `region` or `county`.
      - name: geoid
        data_type: varchar
        description: >-
          FIPS or CBSA code, zero-padded. A metro's code can equal a county's, so join on geo_level
          too.
      - name: year
        data_type: integer
        description: July 1 of this year.
      - name: horizon
        data_type: integer
        description: Years after the launch.
      - name: measure
        data_type: varchar
        description: >-
          `total`, `age_group` (five-year groups to 85 and over, sexes together), `race`,
          `summary_age_group` (the groups of `age_group_summary`) or `households`.
      - name: age_from
        data_type: integer
        description: The age group's first age; null for other measures.
      - name: race
        data_type: varchar
        description: The race; null for other measures.
      - name: size_class
        data_type: varchar
        description: The area's size at the launch.
      - name: projected
        data_type: double
        description: People or households, as projected at the launch.
      - name: actual
        data_type: double
        description: People or households, as known today.
      - name: percent_error
        data_type: double
        description: 100 x (projected / actual - 1); null where actual is zero.
      - name: is_within_80
        data_type: boolean
        description: The actual lies in the 80% interval; null where the method has none.
      - name: is_within_95
        data_type: boolean
        description: The actual lies in the 95% interval; null where the method has none.
      - name: age_group
        data_type: varchar
        description: The group's name for measure `summary_age_group`; otherwise null.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'

  - name: backtest_accuracy
    description: >-
      One row per method, measure, level, launch, horizon, size, race and age group. A method that
      lacked its inputs for some areas is left out, so that all are scored on the same ones.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, measure, geo_level, launch_year, horizon, size_class, race, age_group]
    columns:
      - name: method
        data_type: varchar
        description: A scenario, or a simpler method to compare it with.
      - name: measure
        data_type: varchar
        description: >-
          `total`, `age_group` (five-year groups to 85 and over, sexes together), `race`,
          `summary_age_group` (the groups of `age_group_summary`) or `households`.
      - name: geo_level
        data_type: varchar
        description: >-
          `state`, `metro`, `region` or `county`.
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: horizon
        data_type: integer
        description: Years after the launch.
      - name: size_class
        data_type: varchar
        description: Size at the launch, or `all`.
      - name: race
        data_type: varchar
        description: The race for measure `race`; otherwise `all`.
      - name: median_absolute_percent_error
        data_type: double
        description: Half the errors are smaller.
      - name: mean_absolute_percent_error
        data_type: double
        description: The mean size of the errors.
      - name: bias
        data_type: double
        description: The mean signed percent error; above zero is too high.
      - name: coverage_80
        data_type: double
        description: The share of actuals inside the 80% interval, from 0 to 1.
      - name: coverage_95
        data_type: double
        description: The share of actuals inside the 95% interval, from 0 to 1.
      - name: count
        data_type: integer
        description: Errors in the row.
      - name: age_group
        data_type: varchar
        description: The group's name for measure `summary_age_group`; otherwise `all`.
