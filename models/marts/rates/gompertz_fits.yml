models:
  - name: gompertz_fits
    description: >-
      One row per life table read: the line ln(death rate) = intercept + slope x age, fitted at ages
      50 to 75.
    data_tests:
      - unique_key: {arguments: {columns: [source, geoid, year, sex, race], nullable: [geoid]}}
    columns:
      - name: source
        data_type: varchar
        description: >-
          `nchs`, `ssa`, `seer`, `own` or `own deaths`.
      - name: geoid
        data_type: varchar
        description: The state or county of the table; null for the nation.
      - name: year
        data_type: integer
        description: The table's year.
      - name: sex
        data_type: varchar
        description: >-
          `Male` or `Female`.
      - name: race
        data_type: varchar
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: intercept
        data_type: double
        description: The log death rate that the line gives at age 0.
      - name: slope
        data_type: double
        description: The rise in the log death rate per year of age.
      - name: r_squared
        data_type: double
        description: The share of variance that the line explains.
      - name: doubling_time
        data_type: double
        description: Years of age in which the death rate doubles.
      - name: is_used
        data_type: boolean
        description: The published projection takes this table.
      - name: file_name
        data_type: varchar
        description: A row of `source_files`.
