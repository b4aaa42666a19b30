models:
  - name: migration_weights
    description: >-
      One row per age: its weight when migrants are added or taken away to meet a county's level.
    data_tests:
      - unique_key:
          arguments:
            columns: [age]
    columns:
      - name: age
        data_type: integer
        description: Years of age, 0 to 90, where 90 is 90 and over.
      - name: weight
        data_type: double
        description: Each cohort takes a share in proportion to its size times this.
