models:
  - name: int_quality__coverage
    description: One row per county code, state, backtest or metro area that was left out.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, geoid, cause]
    columns:
      - name: check_name
        description: The kind of finding.
      - name: severity
        description: >-
          `warning` or `note`.
      - name: geo_level
        description: The kind of area.
      - name: geoid
        description: The area.
      - name: scenario
        description: The scenario; null for all.
      - name: cause
        description: What was found, in whole sentences.
