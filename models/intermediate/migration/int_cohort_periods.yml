models:
  - name: int_cohort_periods
    description: >-
      One row per launch, county and anchor year, with what happened since the anchor before: what
      `int_age_pattern` needs besides the ages. It also has the columns of `int_county_anchors`.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, year]
    columns:
      - name: births
        description: A list by year of the period, null where they are not on record.
      - name: immigrants
        description: The same of net international migrants, and 0 in place of a loss.
      - name: mortality_level
        description: The period's deaths over those that the life table implies.
      - name: prior_cohort
        description: From `method_parameters`.
      - name: state_pattern_weight
        description: From `method_parameters`.
      - name: state_pattern_people
        description: From `method_parameters`.
