models:
  - name: int_own_death_rates
    description: >-
      One row per closed age band of the user's own deaths. A band with D deaths among P people,
      where D is under N = reliable_deaths, has the rate N / (P + (N - D) / m), with m the rate of a
      standard life table brought to the level of the user's. Any other band has D / P.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year, sex, race, age_from]
            nullable: [geoid]
    columns:
      - name: geoid
        description: The state or county of the table; null for the nation.
      - name: year
        description: The year that the table describes.
      - name: sex
        description: Male or Female.
      - name: race
        description: A race group, or `all`.
      - name: file_name
        description: The file that gave it.
      - name: known_in_year
        description: >-
          The first launch that may use it. Later than `year` only for deaths shrunk toward a later
          table.
      - name: age_from
        description: The first age of the band.
      - name: age_to
        description: Its last age.
      - name: deaths
        description: The deaths as given.
      - name: is_sparse
        description: There are fewer than reliable_deaths.
      - name: is_shrunk
        description: The band is sparse, and a standard was found for it.
      - name: death_rate
        description: Deaths per person and year.
      - name: standard_file_name
        description: The file of the standard, if the band was shrunk.

  - name: int_death_probabilities
    description: One row per life table and age, from every source, the user's own deaths included.
    data_tests:
      - unique_key:
          arguments:
            columns: [life_table_id, age, file_name, middle_age]
    columns:
      - name: life_table_id
        description: The life table, in int_life_tables.
      - name: source
        description: >-
          `own deaths`, `own`, `nchs`, `ssa` or `seer`.
      - name: precedence
        description: The rank of the source. The lower wins a tie.
      - name: geoid
        description: The state or county of the table; null for the nation.
      - name: year
        description: The year that the table describes.
      - name: sex
        description: Male or Female.
      - name: race
        description: A race group, or `all`.
      - name: file_name
        description: The file that gave it.
      - name: known_in_year
        description: >-
          The first launch that may use it. Later than `year` only for deaths shrunk toward a later
          table.
      - name: age
        description: Completed years.
      - name: middle_age
        description: The middle of the band that the age came from, for the Gompertz fit.
      - name: qx
        description: The chance of dying before the next birthday.
      - name: ex
        description: The expectation of life, where the file gives it.
      - name: is_open
        description: The age is the table's last, and stands for all older ones.

  - name: int_life_tables
    description: One row per life table, with the Gompertz line of its adult death rates.
    data_tests:
      - unique_key:
          arguments:
            columns: [life_table_id]
    columns:
      - name: life_table_id
        description: A number for the table, within this build.
      - name: source
        description: >-
          `own deaths`, `own`, `nchs`, `ssa` or `seer`.
      - name: precedence
        description: The rank of the source. The lower wins a tie.
      - name: geoid
        description: The state or county of the table; null for the nation.
      - name: year
        description: The year that the table describes.
      - name: sex
        description: Male or Female.
      - name: race
        description: A race group, or `all`.
      - name: file_name
        description: The file that gave it.
      - name: known_in_year
        description: >-
          The first launch that may use it. Later than `year` only for deaths shrunk toward a later
          table.
      - name: last_age
        description: The last closed age.
      - name: last_qx
        description: The chance of dying at that age.
      - name: open_ex
        description: The expectation of life at the open age.
      - name: gompertz_intercept
        description: The line's log death rate at age 0.
      - name: gompertz_slope
        description: Its rise for each year of age.
      - name: gompertz_r_squared
        description: The share of the variance that it explains.
      - name: is_excluded_year
        description: The table is of a pandemic year.

  - name: int_life_table_survival
    description: One row per life table and age from 0 to 90.
    data_tests:
      - unique_key:
          arguments:
            columns: [life_table_id, age]
    columns:
      - name: life_table_id
        description: The life table, in int_life_tables.
      - name: age
        description: Completed years.
      - name: person_years
        description: L(a) for each birth; T(90) at age 90.
      - name: survival_rate
        description: S(a) = L(a+1)/L(a), and S(90) = T(91)/T(90).
      - name: birth_survival_rate
        description: S(birth) = L(0)/l(0), repeated at every age.

  - name: int_life_table_choices
    description: One row per launch, county, race and sex, with the life table that it takes.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, race, sex]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: The county.
      - name: race
        description: A race group, or `all`.
      - name: sex
        description: Male or Female.
      - name: life_table_id
        description: The life table, in int_life_tables.

  - name: int_survival_rates
    description: >-
      One row per launch, county and cohort. Each risk of dying in the life table is multiplied by
      the county's level of deaths.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, race, sex, age]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: The county.
      - name: race
        description: A race group, or `all`.
      - name: sex
        description: Male or Female.
      - name: age
        description: Completed years.
      - name: survival_rate
        description: The share who are alive a year later.
      - name: birth_survival_rate
        description: The share of a year's births who are alive at its end.
