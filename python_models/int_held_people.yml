models:
  - name: int_held_people
    description: >-
      One row per launch, county, type and sex with anyone in it, in the base year: the ages of
      those in group quarters, and of the students and troops who live around them.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, type, is_held, sex]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: type
        description: One of the census's seven, `unknown` or `off_campus`.
      - name: is_held
        description: False for nursing homes, and for the part of `unknown` judged to be in them.
      - name: sex
        description: Male or Female.
      - name: by_age
        description: People, as a list whose first item is age 0.
