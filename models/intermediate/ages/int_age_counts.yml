models:
  - name: int_age_counts
    description: One row per cell of each chosen series, as its file gives it.
    data_tests:
      - unique_key:
          arguments:
            columns: [source, edition, vintage, observed_on, geoid, sex, race, age_from]
    columns:
      - name: source
        description: The layout, such as `census_single_ages`, `seer` or `own`.
      - name: edition
        description: What tells two series of a source and vintage apart.
      - name: vintage
        description: The Census Bureau's vintage; 0 for other sources.
      - name: observed_on
        description: The April 1 or July 1 that is counted.
      - name: geoid
        description: The county code in the file.
      - name: sex
        description: Male or Female.
      - name: race
        description: A race group, or `all`.
      - name: age_from
        description: The first age of the band.
      - name: age_to
        description: Its last age; null if it is open.
      - name: population
        description: People.
