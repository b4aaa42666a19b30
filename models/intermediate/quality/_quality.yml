models:
  - name: int_quality__rates
    description: One row per county and implausible rate or age structure at the launch.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid]}}

  - name: int_quality__projection
    description: One row per scenario, county and surprising outcome.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, scenario, geoid]}}
