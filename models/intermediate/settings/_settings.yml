models:
  - name: int_settings
    description: >-
      One row: the vars of this build, checked. Python models cannot read vars.
    data_tests:
      - unique_key: {arguments: {columns: [horizon_years]}}
    columns:
      - {name: launch, description: "The launch year asked for, or null for the latest."}
      - {name: horizon_years, description: How many years are projected.}
      - {name: has_backtests, description: Earlier launches are run too.}
      - {name: backtest_launches, description: A list of their years.}
      - name: scenarios
        description: A list of the scenarios asked for; empty for all active ones.
      - {name: metros, description: A list of the CBSA codes asked for.}
      - {name: domestic_migration, description: "`census` or `irs`."}
      - {name: age_pattern, description: "`residual`, `standard` or `pro_rata`."}

  - name: int_scenarios
    description: One row per scenario to run. A user's row replaces the seed's row of that name.
    data_tests:
      - unique_key: {arguments: {columns: [scenario]}}
    columns:
      - {name: scenario, description: Its name.}
      - {name: fertility_change, description: "As in the seed `scenarios`; 0 if left empty."}
      - {name: fertility_trend, description: "As in the seed `scenarios`; 0 if left empty."}
      - {name: mortality_improvement, description: "As in the seed `scenarios`; 0 if left empty."}
      - {name: migration, description: "As in the seed `scenarios`; `average` if left empty."}
      - {name: migration_change, description: "As in the seed `scenarios`; 0 if left empty."}
      - {name: migration_sd, description: "As in the seed `scenarios`; 0 if left empty."}
      - {name: description, description: The scenario in words.}
      - {name: defined_names, description: "A list of every scenario that is defined, run or not."}
      - {name: is_own, description: It comes from the user's own table.}
      - {name: is_backtested, description: It also runs from the earlier launches.}
      - {name: is_lead, description: The one that the screen and the report show.}

  - name: int_launch_candidates
    description: >-
      One row per launch wanted: the published one, and the earlier ones of the backtests.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: is_published, description: The launch of the public tables.}
      - {name: is_county_backtest, description: An earlier launch on which counties are scored.}
      - {name: is_place_backtest, description: An earlier launch on which places are scored.}
      - name: end_year
        description: The last projected year; a backtest ends at the published launch.

  - name: int_state_readiness
    description: One row per wanted launch and selected state, with what it lacks, if anything.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, state_fips]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: is_published, description: The launch of the public tables.}
      - {name: is_county_backtest, description: An earlier launch on which counties are scored.}
      - {name: is_place_backtest, description: An earlier launch on which places are scored.}
      - name: end_year
        description: The last projected year; a backtest ends at the published launch.
      - {name: state_fips, description: The state's FIPS code.}
      - name: is_requested
        description: The build must have it, as a named state or for a named metro.
      - {name: is_named, description: "The state was named with `--state`."}
      - {name: state_name, description: The state's name.}
      - {name: base_year, description: The latest year up to the launch with ages for every county.}
      - {name: totals_lack, description: "What its county totals lack, in words, or null."}
      - {name: ages_lack, description: The same for its ages.}
      - {name: life_table_lack, description: The same for its life tables.}
      - {name: lack, description: All three together; null if it can run.}
      - {name: has_partial_file, description: Its newest age file leaves out a county.}

  - name: int_state_launches
    description: >-
      One row per launch and state that runs. Stops the build if a state that was asked for cannot.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, state_fips]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: state_fips, description: The state's FIPS code.}
      - {name: state_name, description: The state's name.}
      - {name: base_year, description: The latest year up to the launch with ages for every county.}
      - name: end_year
        description: The last projected year; a backtest ends at the published launch.
      - {name: is_published, description: The launch of the public tables.}
      - {name: is_county_backtest, description: An earlier launch on which counties are scored.}
      - {name: is_place_backtest, description: An earlier launch on which places are scored.}
      - {name: is_named, description: "The state was named with `--state`."}

  - name: int_launches
    description: One row per launch that runs in at least one state.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: is_published, description: The launch of the public tables.}
      - {name: is_county_backtest, description: An earlier launch on which counties are scored.}
      - {name: is_place_backtest, description: An earlier launch on which places are scored.}
      - name: end_year
        description: The last projected year; a backtest ends at the published launch.
