models:
  - name: int_region_rows
    description: One row per row of a table of regions, with what became of it.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number]}}
    columns:
      - {name: file_name, description: The user's file.}
      - {name: row_number, description: The row in it.}
      - {name: geoid, description: The region's code.}
      - {name: understood, description: What the row was taken to say.}
      - {name: status, description: "applied, replaced or not_applied."}
      - {name: why, description: The cause; null when it is applied.}

  - name: int_earlier_projections
    description: >
      One row per earlier warehouse, area of this build that it covers whole, and year that it has.
    data_tests:
      - unique_key: {arguments: {columns: [source, geo_level, geoid, year]}}
    columns:
      - {name: file_name, description: The earlier warehouse.}
      - {name: scenario, description: Its lead scenario.}
      - {name: geo_level, description: "state, metro, region or county."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: July 1.}
      - {name: population, description: Its total.}
      - {name: births, description: In the year to July 1; null in its launch year.}
      - {name: deaths, description: The same.}
      - {name: domestic_migration, description: The same.}
      - {name: international_migration, description: The same.}
      - {name: adjustment, description: The same.}
      - {name: source, description: Its name in other_projections.}

  - name: int_quality__publishing
    description: One row per region left out, and per earlier warehouse that shares no area.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid, cause], nullable: [geoid]}}
    columns:
      - {name: check_name, description: region_not_covered or earlier_warehouse_not_compared.}
      - {name: severity, description: Always note.}
      - {name: geo_level, description: region; null for a warehouse.}
      - {name: geoid, description: The region's code.}
      - {name: scenario, description: Always null.}
      - {name: cause, description: A sentence for the user.}
