models:
  - name: place_county_projection
    description: >-
      One row per scenario, share method, county, piece and year. A piece is a place's part in the
      county, or the balance. A county's pieces add up to it.
    data_tests:
      - unique_key:
          arguments:
            columns: [scenario, share_method, county_geoid, place_geoid, year]
            nullable: [place_geoid]
      - every_row:
          description: A share of a county must lie between 0 and 1.
          arguments:
            condition: share between 0 and 1 and population >= 0
    columns:
      - name: scenario
        data_type: varchar
        description: The county scenario that the share is applied to.
      - name: share_method
        data_type: varchar
        description: >-
          damped (the default: the trend fades), linear (the trend continues), constant (the last
          share holds) or housing_unit (the launch population plus the people of planned homes,
          only in counties with planned housing; their other places have their damped shares).
      - name: county_geoid
        data_type: varchar
        description: County FIPS code.
      - name: place_geoid
        data_type: varchar
        description: >-
          State and place FIPS code. Null for the balance of county, which includes the places too
          small to publish.
      - name: year
        data_type: integer
        description: July 1 of this year. The launch year is included.
      - name: share
        data_type: double
        description: The piece's share of the county, from 0 to 1.
      - name: population
        data_type: double
        description: People in the piece.
