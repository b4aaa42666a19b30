models:
  - name: int_quality__rates
    description: One row per county and implausible rate or age structure at the launch.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid]}}
    columns:
      - {name: check_name, description: The kind of finding.}
      - {name: severity, description: "`warning` or `note`."}
      - {name: geo_level, description: The level of the area that it is about.}
      - {name: geoid, description: The area's code.}
      - {name: scenario, description: "The scenario, or null if it holds for all."}
      - {name: cause, description: "The finding, in words."}

  - name: int_quality__projection
    description: One row per scenario, county and surprising outcome.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, scenario, geoid]}}
    columns:
      - {name: check_name, description: The kind of finding.}
      - {name: severity, description: "`warning` or `note`."}
      - {name: geo_level, description: The level of the area that it is about.}
      - {name: geoid, description: The area's code.}
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: cause, description: "The finding, in words."}
