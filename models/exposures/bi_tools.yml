exposures:
  - name: bi_tools
    label: BI tools and SQL
    type: application
    maturity: high
    description: >-
      Read-only connections to the file. Any table in the schema `main` may be read; these are the
      ones behind the SQL help, the example queries and the starter dashboard.
    owner: {name: cohortcast}
    depends_on:
      - ref('backtest_errors')
      - ref('build_info')
      - ref('components_of_change')
      - ref('geographies')
      - ref('place_county_projection')
      - ref('places')
      - ref('population_by_age_group')
      - ref('population_projection')
      - ref('population_summary')
      - ref('published_scenarios')
      - ref('region_counties')
