models:
  - name: int_age_groups
    description: One row per group of the seed `age_groups`, checked.
    data_tests:
      - unique_key: {arguments: {columns: [age_group]}}
    columns:
      - {name: age_group, description: The group's name.}
      - {name: age_from, description: Its first age.}
      - {name: age_to, description: Its last age; null if it is open.}

  - name: int_age_group_parts
    description: >-
      One row per launch, area, year, age group and part of the group, in the forecast. Earlier
      launches have only the years that can be scored.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, age_group, part]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: age_group, description: The group's label.}
      - name: part
        description: >-
          A stage of life in `part_intervals`, or `births`. The stages add up to the group, and
          `births` counts again those of it who are born after the launch.
      - {name: people, description: The people in the part.}
      - name: years_to_birth
        description: For `births`, the years from the launch to the middle of their years of birth.

  - name: int_age_group_intervals
    description: One row per launch, area, year and age group of `int_age_group_parts`.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid, year, age_group]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: scenario, description: "Always `forecast`."}
      - {name: age_group, description: The group's label.}
      - {name: population, description: The forecast of the group.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: is_extrapolated, description: The year is further ahead than any backtest of ages.}
