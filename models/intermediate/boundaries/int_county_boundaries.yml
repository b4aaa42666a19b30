models:
  - name: int_county_boundaries
    description: >-
      One row per feature that draws a county of the build, from the one file chosen for that
      county: the file with most of its state's counties, and then the newest.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, row_number]}}
    columns:
      - {name: geoid, description: The county's code today.}
      - {name: file_name, description: The file chosen.}
      - {name: row_number, description: The feature's place in that file.}
      - {name: geojson, description: Its polygons as a GeoJSON geometry.}
