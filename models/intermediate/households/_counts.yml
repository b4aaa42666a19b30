models:
  - name: int_housing_counts
    description: >-
      One row per county, year and thing counted, from every household and group-quarters file, on
      today's county codes. It is not cut at a launch: a reader keeps the years up to its own.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, year, item, age_from, age_to]
            nullable: [age_from, age_to]
    columns:
      - {name: geoid, description: "Today's county, or the file's own code if none matches it."}
      - {name: is_todays_county, description: False for a retired or an unknown code.}
      - {name: year, description: The year of the count.}
      - {name: is_ahead, description: The year is after the newest county estimates.}
      - {name: subject, description: "households, housing_units, householders or group_quarters."}
      - {name: item, description: "The type of group quarters, or else the subject."}
      - {name: age_from, description: The householders' first age. Null for other subjects.}
      - {name: age_to, description: Their last age. Null in the open band.}
      - {name: observed_on, description: April 1 or July 1.}
      - {name: count, description: "Households, housing units or people."}
      - {name: file_name, description: The file that gave it.}

  - name: int_census_group_quarters
    description: One row per county of today, census and type of group quarters.
    data_tests:
      - unique_key: {arguments: {columns: [geoid, census_year, type]}}
    columns:
      - {name: geoid, description: County FIPS code.}
      - {name: census_year, description: "The year of the count. No launch before it may read it."}
      - name: type
        description: >-
          correctional, juvenile, nursing, other_institutional, college, military or
          other_noninstitutional; institutional or noninstitutional where a file has no more detail.
      - {name: population, description: People.}
      - {name: file_name, description: The file that gave it.}
