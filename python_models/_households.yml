models:
  - name: int_county_households
    description: >-
      One row per launch, scenario, county and year of int_household_areas: headship rates, their
      trend and the user's targets, applied to the people outside group quarters.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: geoid, description: County FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: households, description: Occupied housing units.}
      - {name: household_population, description: People of all ages outside group quarters.}
      - {name: group_quarters_population, description: The rest.}
      - {name: vacancy_rate, description: "The vacant share of housing units, or null if unknown."}
      - {name: households_by_group, description: "Householders aged 15-24, 25-34 and so on to 85+."}
      - {name: people_by_group, description: The household population of the same eight groups.}

  - name: int_county_derived
    description: One row per scenario, county, year and measure that has a rate for the county.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, geoid, year, measure]}}
    columns:
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: geoid, description: County FIPS code.}
      - {name: year, description: The year of the July described.}
      - {name: measure, description: The user's name for the count.}
      - {name: value, description: The sum of rate x people.}
