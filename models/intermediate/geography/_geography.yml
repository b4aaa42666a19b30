models:
  - name: int_counties
    description: One row per county of today, which means of its state's newest totals file.
    data_tests:
      - unique_key: {arguments: {columns: [geoid]}}
    columns:
      - {name: geoid, description: The county's five digits.}
      - {name: state_fips, description: Its state's two.}
      - {name: county_name, description: As the Census Bureau spells it.}
      - {name: state_name, description: As the Census Bureau spells it.}

  - name: int_county_recodes
    description: One row per county code in a file and county of today that takes a share of it.
    data_tests:
      - unique_key: {arguments: {columns: [source_geoid, geoid]}}
    columns:
      - {name: source_geoid, description: A code of today or one that has ended.}
      - {name: geoid, description: The county of today.}
      - {name: share, description: The part of the first that lies in the second.}

  - name: int_metro_counties
    description: One row per county of a metro or micro area, in the newest delineation.
    data_tests:
      - unique_key: {arguments: {columns: [metro_geoid, geoid]}}
    columns:
      - {name: metro_geoid, description: The area's CBSA code.}
      - {name: geoid, description: The county of today.}
      - {name: metro_name, description: The area's title.}
      - {name: metro_kind, description: metro or micro.}
      - {name: state_name, description: The county's state.}
      - {name: file_name, description: The delineation file.}

  - name: int_region_counties
    description: One row per row of a table of regions and county of today that it means.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number, county_geoid]}}
    columns:
      - {name: file_name, description: The user's file.}
      - {name: row_number, description: The row in it.}
      - {name: geoid, description: The region's code.}
      - {name: name, description: The region's name as it was first typed.}
      - {name: county_geoid, description: The county. It need not be built or exist.}

  - name: int_area_counties
    description: One row per area shown and county in it. A county is its own member.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid, county_geoid]}}
    columns:
      - {name: geo_level, description: "state, metro, region or county."}
      - {name: geoid, description: The area's code.}
      - {name: county_geoid, description: A county in it.}

  - name: int_areas
    description: One row per state, metro, region and county that the build covers whole.
    data_tests:
      - unique_key: {arguments: {columns: [geo_level, geoid]}}
    columns:
      - {name: geo_level, description: "state, metro, region or county."}
      - {name: geoid, description: The area's code.}
      - {name: name, description: The area's name.}
      - {name: state_fips, description: The state's code; null for a metro or a region.}
      - {name: state_name, description: The state's name; null for a metro or a region.}
      - {name: metro_kind, description: metro or micro; null for other levels.}
      - {name: county_count, description: How many counties it has.}
