exposures:
  - name: workbook
    label: Excel workbook
    type: analysis
    maturity: high
    description: The sheets that `cohortcast export --format xlsx` writes.
    owner: {name: cohortcast}
    depends_on:
      - ref('backtest_accuracy')
      - ref('build_info')
      - ref('components_of_change')
      - ref('geographies')
      - ref('model_comparison')
      - ref('model_summary')
      - ref('place_projection')
      - ref('places')
      - ref('population_by_age_group')
      - ref('population_history')
      - ref('population_summary')
      - ref('published_scenarios')
      - ref('quality_checks')
      - ref('source_files')
      - ref('vital_indicators')
