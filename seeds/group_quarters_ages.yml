seeds:
  - name: group_quarters_ages
    description: >-
      Of 1,000 people of each sex and age in the nation, those in each type of group quarters. It
      is fitted to the age bands of the 2018 American Community Survey (table B26201), over the
      Census Bureau's population of 2022. From 25 on the rates are smoothed within the bands.
      Under 25, how a band divides into single ages is our judgement.
    config:
      column_types:
        sex: varchar
        age: integer
        correctional: double
        juvenile: double
        nursing: double
        other_institutional: double
        college: double
        military: double
        other_noninstitutional: double
    data_tests:
      - unique_key: {arguments: {columns: [sex, age]}}
