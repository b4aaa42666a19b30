models:
  - name: int_engine_rows
    description: >-
      One row per launch, county, race and sex: its place in the engine's arrays.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, race, sex]
    columns:
      - name: engine_row
        description: The position in the arrays, from 0.
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: race
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: sex
        description: >-
          `Male` or `Female`.
      - name: race_scheme
        description: The set of race groups that the county has.
      - name: base_year
        description: The year of the ages that the engine starts from.
      - name: end_year
        description: The last projected year.
      - name: is_published
        description: False for a backtest.
      - name: is_shown
        description: False for a county that a metro build runs but does not publish.
      - name: domestic_rate
        description: The county's recent mean, at which `migration_rates` is published.
      - name: international_rate
        description: The same for international migration.
      - name: has_own_pattern
        description: False under `--age-pattern standard` and `pro_rata`.
      - name: immigrant_share
        description: The race's share of immigrants; 0 under `pro_rata`, which gives them no ages.
