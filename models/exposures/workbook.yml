exposures:
  - name: workbook
    label: Excel workbook
    type: analysis
    maturity: high
    description: The sheets that `cohortcast export --format xlsx` writes.
    owner: {name: cohortcast}
    depends_on:
      - ref('age_group_summary')
      - ref('assumption_paths')
      - ref('backtest_accuracy')
      - ref('build_info')
      - ref('components_of_change')
      - ref('derived_projection')
      - ref('forecast_drivers')
      - ref('geographies')
      - ref('group_quarters_projection')
      - ref('household_projection')
      - ref('households_by_age')
      - ref('model_comparison')
      - ref('model_summary')
      - ref('other_projections')
      - ref('place_projection')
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
