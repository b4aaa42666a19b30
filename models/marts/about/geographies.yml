models:
  - name: geographies
    description: One row per state, region, metro and county in the build.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid]}}
    columns:
      - name: geo_level
        data_type: varchar
        description: >-
          `state`, `region`, `metro` or `county`.
      - name: geoid
        data_type: varchar
        description: >-
          FIPS or CBSA code, zero-padded, or a region's name as a code. A metro's code can equal a
          county's, so join on geo_level too, or on area_key.
      - name: name
        data_type: varchar
        description: The area's name.
      - name: state_fips
        data_type: varchar
        description: The state's code; null for a metro or a region.
      - name: state_name
        data_type: varchar
        description: The state's name; null for a metro or a region.
      - name: metro_geoid
        data_type: varchar
        description: For a county, its metro or micro area, if the build shows that.
      - name: metro_kind
        data_type: varchar
        description: For a metro, `metro` or `micro`.
      - name: county_count
        data_type: integer
        description: Counties in the area.
      - name: launch_population
        data_type: double
        description: People at the launch.
      - name: size_class
        data_type: varchar
        description: The area's size at the launch.
      - name: longitude
        data_type: double
        description: Degrees east of a point inside the area; null without boundaries.
      - name: latitude
        data_type: double
        description: Degrees north of that point.
      - name: geojson
        data_type: varchar
        description: >-
          The area's outline as a GeoJSON geometry, simplified for a page. Null unless a boundary
          file has each of its counties.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
