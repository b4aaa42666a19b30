seeds:
  - name: national_immigration
    description: >-
      One row per race: net immigrants in 2023 for each 1,000 US residents of that race, worked out
      from the Census Bureau's 2023 national projections (main series, files d1 and d4). Only the
      ratios between the races matter.
    config:
      column_types: {immigrants_per_1000_people: double}
    data_tests:
      - unique_key: {arguments: {columns: [race]}}
