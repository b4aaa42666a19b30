models:
  - name: int_quality__controls
    description: One row per scenario, area and finding that needs no projection.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, scenario, geoid]
            nullable: [geoid]
    columns:
      - name: check_name
        description: The kind of finding.
      - name: severity
        description: >-
          `warning` or `note`.
      - name: geo_level
        description: >-
          `state` or `county`.
      - name: geoid
        description: The area's code.
      - name: scenario
        description: A row of `scenarios`.
      - name: cause
        description: The finding, in words.
