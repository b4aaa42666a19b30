models:
  - name: int_place_shares
    description: >-
      One row per launch, share method, part and year: the part's share of its county.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, share_method, place_geoid, county_geoid, year]
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: share_method, description: How the share is projected.}
      - {name: place_geoid, description: State and place FIPS code.}
      - {name: county_geoid, description: County FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: share, description: The part's people over the county's.}

  - name: int_place_trends
    description: >-
      One row per launch and place to be projected: the growth of its share, and its flags.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, place_geoid]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: place_geoid, description: State and place FIPS code.}
      - name: share_growth
        description: Recent yearly growth of its share of the county, jumps left out.
      - {name: pace, description: Root mean square of recent yearly growth; it widens the ranges.}
      - {name: has_likely_annexation, description: It once rose in a single step.}
      - {name: has_one_off_drop, description: It once fell in a single step.}
      - {name: has_regime_change, description: Its pace of growth changed sharply.}
      - {name: has_short_history, description: It has too few years to read a trend from.}
