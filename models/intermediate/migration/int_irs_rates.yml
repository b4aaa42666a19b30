models:
  - name: int_irs_rates
    description: >-
      One row per county and year, with the gross domestic flows of tax filers and dependents.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year]
    columns:
      - name: geoid
        description: The county.
      - name: year
        description: The later of the two filing years.
      - name: in_migrants
        description: People who came from another US county; null if suppressed.
      - name: out_migrants
        description: People who left for another US county; null if suppressed.
      - name: stayers
        description: People who stayed.
      - name: in_rate
        description: in_migrants / (stayers + out_migrants).
      - name: out_rate
        description: out_migrants / (stayers + out_migrants).
      - name: is_excluded_year
        description: The year is known to be off, and is kept out of averages.
      - name: is_new_matching
        description: The IRS matched the returns by its newer method.
