exposures:
  - name: report
    label: HTML report
    type: dashboard
    maturity: high
    description: The one-file page that `cohortcast report` writes.
    owner: {name: cohortcast}
    depends_on:
      - ref('age_group_summary')
      - ref('assumption_overrides')
      - ref('assumption_paths')
      - ref('backtest_accuracy')
      - ref('backtest_errors')
      - ref('build_info')
      - ref('components_of_change')
      - ref('derived_projection')
      - ref('forecast_drivers')
      - ref('geographies')
      - ref('group_quarters_projection')
      - ref('household_history')
      - ref('household_projection')
      - ref('households_by_age')
      - ref('migration_flows')
      - ref('model_comparison')
      - ref('other_projections')
      - ref('place_backtest_accuracy')
      - ref('place_backtest_errors')
      - ref('place_county_projection')
      - ref('place_history')
      - ref('place_projection')
      - ref('place_projection_by_age')
      - ref('places')
      - ref('population_by_age_group')
      - ref('population_history')
      - ref('population_summary')
      - ref('projection_changes')
      - ref('published_scenarios')
      - ref('quality_checks')
      - ref('region_counties')
      - ref('source_files')
      - ref('user_inputs')
      - ref('vital_indicators')
