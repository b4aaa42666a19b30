models:
  - name: int_quality__group_quarters
    description: >-
      One row per check and area whose group quarters lack types.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, geo_level, geoid]
    columns:
      - name: check_name
        description: The check.
      - name: geo_level
        description: State or county.
      - name: geoid
        description: The area's code.
      - name: cause
        description: What was found, and what was done about it.
      - name: severity
        description: Always a note.
      - name: scenario
        description: Null, since every scenario is affected.
