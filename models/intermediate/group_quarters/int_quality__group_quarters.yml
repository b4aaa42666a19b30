models:
  - name: int_quality__group_quarters
    description: >-
      One row per check, area and scenario: group quarters that lack types, and events that
      overdraw them.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, geo_level, geoid, scenario]
            nullable: [scenario]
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
        description: A note or a warning.
      - name: scenario
        description: Null where every scenario is affected.
