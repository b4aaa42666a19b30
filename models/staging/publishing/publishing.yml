sources:
  - name: publishing
    description: What an office publishes by and beside, as text.
    database: landed
    schema: main
    tables:
      - name: regions
        identifier: own_regions
        description: The counties of each of the user's regions.
      - name: earlier_warehouses
        identifier: earlier_warehouse
        description: The lead scenario of each cohortcast warehouse in the data folders.

models:
  - name: stg_publishing__regions
    description: One row for each row of a table of regions. geoid is made from the region's name.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number]}}

  - name: stg_publishing__earlier_warehouses
    description: >
      One row for each earlier warehouse, state or county, and year. The components are null in its
      launch year.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, geoid, year]}}
