models:
  - name: projection_changes
    description: >
      One row per earlier warehouse, area and year that it shares with this build: how far the
      projection has moved, and through which component.
    data_tests:
      - unique_key: {arguments: {columns: [source, geo_level, geoid, year]}}
    columns:
      - name: source
        data_type: varchar
        description: The earlier warehouse, as `other_projections` names it.
      - name: scenario
        data_type: varchar
        description: This build's lead scenario.
      - name: earlier_scenario
        data_type: varchar
        description: The earlier warehouse's lead scenario.
      - name: geo_level
        data_type: varchar
        description: '`state`, `metro`, `region` or `county`.'
      - name: geoid
        data_type: varchar
        description: The area's code.
      - name: year
        data_type: integer
        description: July 1 of a year that both projections have.
      - name: launch_year
        data_type: integer
        description: The later of the two launches.
      - name: population
        data_type: double
        description: This build's total.
      - name: earlier_population
        data_type: double
        description: The earlier warehouse's total.
      - name: difference
        data_type: double
        description: This build's less the earlier one's. The six columns that follow add up to it.
      - name: from_launch_population
        data_type: double
        description: The difference in `launch_year`.
      - name: from_births
        data_type: double
        description: Births since `launch_year`, less the earlier warehouse's.
      - name: from_deaths
        data_type: double
        description: The same for deaths, with its sign turned, so that fewer deaths are positive.
      - name: from_domestic_migration
        data_type: double
        description: The same for net domestic migration.
      - name: from_international_migration
        data_type: double
        description: The same for net international migration.
      - name: from_adjustment
        data_type: double
        description: The same for what control totals, and the floor at zero people, added.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
