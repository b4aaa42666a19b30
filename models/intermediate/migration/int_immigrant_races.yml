models:
  - name: int_immigrant_races
    description: >-
      One row per launch, county and race: its share of the county's immigrants.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race]}}
    columns:
      - name: launch_year
        description: The July that the projection starts from.
      - name: geoid
        description: County FIPS code.
      - name: race
        description: Race and Hispanic origin, or `all`.
      - name: share
        description: The race's share. A county's shares sum to 1.
