models:
  - name: region_counties
    description: One row per region and county in it. A county may be in several regions.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, county_geoid]}}
    columns:
      - name: geo_level
        data_type: varchar
        description: Always `region`.
      - name: geoid
        data_type: varchar
        description: The region's code, which is made from its name.
      - name: name
        data_type: varchar
        description: The region's name, as it was typed.
      - name: county_geoid
        data_type: varchar
        description: The county's FIPS code.
      - name: county_name
        data_type: varchar
        description: The county's name.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
