models:
  - name: int_age_series
    description: >-
      One row per series of ages, county code in it and county of today. Stops the build if the
      user's own ages are far from the published total.
    data_tests:
      - unique_key:
          arguments:
            columns: [source, edition, vintage, observed_on, source_geoid, geoid]
            nullable: [geoid]
    columns:
      - name: source
        description: The layout, such as `census_single_ages`, `seer` or `own`.
      - name: edition
        description: What tells two series of a source and vintage apart.
      - name: vintage
        description: The Census Bureau's vintage; 0 for other sources.
      - name: observed_on
        description: The April 1 or July 1 that is counted.
      - name: is_intercensal
        description: The series was revised after the next census.
      - name: source_geoid
        description: The county code in the file.
      - name: file_name
        description: The file that gave it.
      - name: geoid
        description: Today's county; null if the code is not known.
      - name: share
        description: The part of the file's county that lies in today's.
      - name: mismatch
        description: >-
          For the user's own ages, a sentence with both sums if they differ from the published
          total.
      - name: year
        description: The year of observed_on.
      - name: state_fips
        description: The state.
      - name: band_count
        description: How many age bands there are, with 85 and over as one.
      - name: race_scheme
        description: >-
          `all`, `three groups`, `five groups` or `six groups`.
