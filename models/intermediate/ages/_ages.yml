models:
  - name: int_age_coverage
    description: One row per state and year with ages, and the counties that lack them.
    data_tests:
      - unique_key: {arguments: {columns: [state_fips, year]}}
    columns:
      - name: state_fips
        description: The state's FIPS code.
      - name: year
        description: July 1 of this year.
      - name: has_census_file
        description: Whether any of the ages are the Census Bureau's.
      - name: file_name
        description: A file that the ages come from.
      - name: missing_counties
        description: The counties with no ages that year; null if there are none.
      - name: is_complete
        description: Whether every county has ages.

  - name: int_age_anchors
    description: >-
      One row per launch, state and year whose ages are used: the base year, earlier anchors of the
      migration pattern, and years that backtests are scored on.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, state_fips, year]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: year
        description: July 1 of this year.
      - name: is_base
        description: Whether the projection starts from these ages.
      - name: is_anchor
        description: Whether the age pattern is measured from or to them.
      - name: is_scored
        description: Whether backtests are scored on them.
      - name: previous_year
        description: An anchor's anchor before, if it has one.

  - name: int_age_choices
    description: >-
      One row per launch, county, year and source county: the series that supplies its ages, and the
      one that supplies its races. The order of precedence is here.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, purpose, source_geoid]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year.
      - name: purpose
        description: Whether the series supplies the ages or the races.
      - name: source
        description: The kind of file.
      - name: edition
        description: Which series of that kind.
      - name: vintage
        description: The Census Bureau's vintage, or 0.
      - name: observed_on
        description: The date that the counts are of.
      - name: source_geoid
        description: The county's code in the file.
      - name: share
        description: The part of that county which lies in today's.
      - name: race_scheme
        description: The set of race groups that the file has.
      - name: file_name
        description: A file that the ages come from.

  - name: int_county_races
    description: >-
      One row per launch, county and race projected. Stops the build if a chosen series has a gap in
      its ages.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: race
        description: Race and Hispanic origin, or all where no file gives race.
      - name: race_scheme
        description: The set of race groups that the file has.

  - name: int_single_ages
    description: One row per launch, county, year, sex and single age, scaled to the July total.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year.
      - name: sex
        description: Male or Female.
      - name: age
        description: Single age, where 90 is 90 and over.
      - name: population
        description: People.

  - name: int_race_shares
    description: >-
      One row per launch, county, year, sex, age band and race: the race's share of the band.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, year, sex, age_from, race]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: July 1 of this year.
      - name: race_scheme
        description: The set of race groups that the file has.
      - name: sex
        description: Male or Female.
      - name: race
        description: Race and Hispanic origin, or all where no file gives race.
      - name: age_from
        description: The band's youngest age.
      - name: age_to
        description: Its oldest, and 90 if it is open.
      - name: share
        description: The race's share of the band.

  - name: int_base_population
    description: One row per launch, county and cohort, in the base year.
    data_tests:
      - unique_key: {arguments: {columns: [launch_year, geoid, race, sex, age]}}
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: race
        description: Race and Hispanic origin, or all where no file gives race.
      - name: sex
        description: Male or Female.
      - name: age
        description: Single age, where 90 is 90 and over.
      - name: population
        description: People.
