models:
  - name: int_quality__sources
    description: One row per input that is old, sparse, doubtful or could not be downloaded.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, geoid, cause]
            nullable: [geoid]
    columns:
      - name: check_name
        description: The kind of finding.
      - name: severity
        description: >-
          `warning` or `note`.
      - name: geo_level
        description: The kind of area.
      - name: geoid
        description: The area; null for the whole build.
      - name: scenario
        description: The scenario; null for all.
      - name: cause
        description: What was found, in whole sentences.
