sources:
  - name: boundaries
    description: Shapefiles, GeoJSON and TopoJSON, as text.
    database: landed
    schema: main
    tables:
      - name: counties
        identifier: boundaries_counties
        description: Each feature's county code, and its polygons as GeoJSON.

models:
  - name: stg_boundaries__counties
    description: One row for each feature of each file. A county may have several.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number]}}
