models:
  - name: int_overrides
    description: One row per cohort and each of the user's rates, counts and events that names it.
    data_tests:
      - unique_key:
          arguments:
            columns: [priority, engine_row, age]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: engine_row
        description: A row of `int_engine_rows`.
      - name: priority
        description: Of two rates or counts for one cohort and year, the higher wins. Events add up.
      - name: scenario
        description: A row of `scenarios`; null for all of them.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year_from
        description: The first year that it applies to.
      - name: year_to
        description: The last; null for no end.
      - name: race
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: sex
        description: >-
          `Male` or `Female`.
      - name: age
        description: >-
          At the start of the year for fertility and survival; at its end for migration and events.
      - name: measure
        description: >-
          `fertility_rate`, `survival_rate`, `migration_rate`, `net_migration` or `event`.
      - name: value
        description: The rate, or this cohort's share of the count.
      - name: source
        description: Your file and row.
