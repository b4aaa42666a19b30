seeds:
  - name: age_groups
    description: >-
      The groups of `age_group_summary`, for you to edit. They may overlap, and need not cover every
      age. `age_to` is the last age in the group; leave it empty for an open group.
    config:
      column_types:
        age_group: varchar
        age_from: double
        age_to: double

  - name: part_intervals
    description: >-
      Written by `make calibrate`. How the range of an age group or of households follows from the
      total's. A part takes `exposure` times the total's error, and has an error of its own:
      own x years ^ log_years x (people / 10,000) ^ log_population.
    config:
      column_types:
        age_from: integer
        age_to: integer
        exposure: double
        own_80: double
        own_95: double
        log_years: double
        log_population: double
    data_tests:
      - unique_key: {arguments: {columns: [part]}}
