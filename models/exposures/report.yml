exposures:
  - name: report
    label: HTML report
    type: dashboard
    maturity: high
    description: The one-file page that `cohortcast report` writes.
    owner: {name: cohortcast}
    depends_on:
      - ref('backtest_accuracy')
      - ref('backtest_errors')
      - ref('build_info')
      - ref('components_of_change')
      - ref('geographies')
      - ref('migration_flows')
      - ref('model_comparison')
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
      - ref('published_scenarios')
      - ref('quality_checks')
      - ref('source_files')
      - ref('vital_indicators')
