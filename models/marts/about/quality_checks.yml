models:
  - name: quality_checks
    description: One row per finding that a reader should know of. None of them stops the build.
    data_tests:
      - unique_key:
          arguments:
            columns: [check_name, geo_level, geoid, scenario, cause]
            nullable: [geo_level, geoid, scenario]
    columns:
      - name: check_name
        data_type: varchar
        description: The kind of finding.
      - name: severity
        data_type: varchar
        description: >-
          `warning` if a figure may mislead; `note` for what was left out or assumed.
      - name: geo_level
        data_type: varchar
        description: >-
          `state`, `metro`, `county` or `place`; null for the whole build.
      - name: geoid
        data_type: varchar
        description: The area's code.
      - name: name
        data_type: varchar
        description: The area's name, if it is in `geographies`.
      - name: scenario
        data_type: varchar
        description: Null where it holds for every scenario.
      - name: cause
        data_type: varchar
        description: What was found, and why.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
