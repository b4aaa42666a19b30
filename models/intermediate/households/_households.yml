models:
  - name: int_household_counts
    description: >-
      One row per launch and county for the count of households that it is scaled to, and one for
      each age band of its latest count of householders.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, subject, age_from]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geoid, description: County FIPS code.}
      - {name: subject, description: households or householders.}
      - {name: area, description: "What the count is of: the county, or failing that its state."}
      - {name: year, description: The year of the count.}
      - {name: observed_on, description: Its date.}
      - {name: age_from, description: The band's first age; 15 for households.}
      - {name: age_to, description: Its last; 90 for an open band and for households.}
      - {name: count, description: The area's households.}
      - {name: file_name, description: The file that gave the count.}
      - {name: vacancy_rate, description: "From the latest count of housing units, if there is one."}
      - {name: vacancy_file_name, description: The file that gave the housing units.}

  - name: int_counted_population
    description: One row per launch, counted county or state, date of a count and age band.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, area, observed_on, age_from]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: area, description: The code of the county or state that was counted.}
      - {name: observed_on, description: The date of the count.}
      - {name: age_from, description: "The band's first age. It runs to the next, and the first is 0."}
      - {name: household_population, description: People outside group quarters on that date.}

  - name: int_headship_rates
    description: One row per launch, county and age band from 15.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, age_from]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geoid, description: County FIPS code.}
      - {name: age_from, description: The band's first age.}
      - {name: headship_rate, description: Householders over household population at the count.}
      - {name: yearly_change, description: The nation's trend in the logarithm of the rate.}
      - {name: trend_years, description: The trend stops this many years after the count.}
      - {name: counted_at, description: "The count's date in years: 2020.25 is April 2020."}
      - {name: level, description: The count over what national rates would give.}
      - {name: vacancy_rate, description: The county's vacant share of housing units.}

  - name: int_household_areas
    description: One row per launch and area whose counties all have a count of households.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geo_level, geoid]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: years, description: The years for which its households are worked out.}

  - name: int_area_households
    description: >-
      One row per launch, scenario, area and year: int_county_households summed, with
      housing_units_needed in place of the vacancy rate, and the forecast's four bounds.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, scenario, geo_level, geoid, year]}}
    columns:
      - {name: launch_year, description: The July that the run starts from.}
      - {name: scenario, description: "A row of `scenarios`."}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the July described.}
      - {name: households, description: Occupied homes.}
      - {name: household_population, description: People outside group quarters.}
      - {name: group_quarters_population, description: People in group quarters.}
      - name: housing_units_needed
        description: Households plus vacant homes; null if a county has no vacancy rate.
      - {name: households_by_group, description: "Householders aged 15-24, 25-34 and so on to 85+."}
      - {name: people_by_group, description: The household population of the same eight groups.}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}

  - name: int_backtest__households
    description: One row per method, backtest launch, area and later count of households.
    data_tests:
      - unique_key: {arguments: {columns: [method, launch_year, geo_level, geoid, year]}}
    columns:
      - {name: method, description: "A scenario, constant_size or no_change."}
      - {name: launch_year, description: The July that the run starts from.}
      - {name: geo_level, description: "`state`, `metro`, `region` or `county`."}
      - {name: geoid, description: The area's code.}
      - {name: year, description: The year of the count.}
      - {name: projected, description: "Households on the day of the count, as are the four bounds."}
      - {name: lower_80, description: The lower bound of the 80% range.}
      - {name: upper_80, description: The upper bound of the 80% range.}
      - {name: lower_95, description: The lower bound of the 95% range.}
      - {name: upper_95, description: The upper bound of the 95% range.}
      - {name: actual, description: The count.}

  - name: int_derived_rates
    description: One row per row of derived rates, with what became of it.
    data_tests:
      - unique_key:
          arguments:
            columns: [file_name, row_number, year, sex]
            nullable: [sex]
    columns:
      - {name: file_name, description: The file that it came from.}
      - {name: row_number, description: Its row in that file.}
      - {name: measure, description: The user's name for the count.}
      - {name: scenario, description: "The scenario, or null for all."}
      - {name: geoid, description: "The county or state, or null for all."}
      - {name: year, description: "The launch's, for a row that gives none."}
      - {name: sex, description: "The sex, or null for all."}
      - {name: race, description: "The race group, or null for all."}
      - {name: age_from, description: The band's first age.}
      - {name: age_to, description: 90 for an open band.}
      - {name: rate, description: The count for each person of the band.}
      - {name: launch_year, description: The published launch.}
      - {name: end_year, description: Its last projected year.}
      - {name: understood, description: The row in words.}
      - {name: priority, description: "Of two rows for the same people and year, the higher wins."}
      - {name: status, description: "applied, replaced or not_applied."}
      - {name: why, description: Why it is not applied.}

  - name: int_quality__households
    description: One row per finding about the counts of households and the derived rates.
    data_tests:
      - unique_key: {arguments: {columns: [check_name, geoid, cause], nullable: [geoid]}}
    columns:
      - {name: check_name, description: The kind of finding.}
      - {name: severity, description: "`warning` or `note`."}
      - {name: geo_level, description: The level of the area that it is about.}
      - {name: geoid, description: The area's code.}
      - {name: scenario, description: "The scenario, or null if it holds for all."}
      - {name: cause, description: "The finding, in words."}
