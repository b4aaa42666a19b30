models:
  - name: int_group_quarters_sizes
    description: >-
      One row per launch, county, year and type with residents, for the anchor years and those from
      the base year to the launch. A census's types are scaled to the estimates' total for the year.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, year, type]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year.
      - name: type
        description: One of the census's seven, the two of 2000, or `unknown`.
      - name: population
        description: Residents.
      - name: census_year
        description: The census that gives the types; null if there is none.
      - name: file_name
        description: That census's file.
