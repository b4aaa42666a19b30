seeds:
  - name: immigrant_ages
    description: >-
      The share of net international migrants of each sex and age at the end of their year of
      arrival. It is the mean of 2023-32 in the Census Bureau's 2023 national projection (middle
      series), with net losses at an age set to zero.
    config:
      column_types: {sex: varchar, age: integer, share: double}
    data_tests:
      - unique_key: {arguments: {columns: [sex, age]}}
