models:
  - name: int_area_shapes
    description: >-
      One row per area whose counties all have a boundary: their union, simplified for a page.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid]}}
    columns:
      - {name: geo_level, description: The kind of area.}
      - {name: geoid, description: The area's code.}
      - {name: longitude, description: Degrees east of a point inside its largest piece.}
      - {name: latitude, description: Degrees north of that point.}
      - {name: geojson, description: Its outline as a GeoJSON geometry.}
