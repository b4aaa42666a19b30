models:
  - name: assumption_overrides
    description: One row per cohort and each of your own rates, counts and events that names it.
    data_tests:
      - unique_key:
          arguments:
            columns: [priority, geoid, race, sex, age]
    columns:
      - name: priority
        data_type: integer
        description: Of two rates or counts for one cohort and year, the higher wins. Events add up.
      - name: scenario
        data_type: varchar
        description: A row of `scenarios`; null for all of them.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: year_from
        data_type: integer
        description: The first year that it applies to.
      - name: year_to
        data_type: integer
        description: The last.
      - name: race
        data_type: varchar
        description: Race and Hispanic origin; `all` where no file gives race.
      - name: sex
        data_type: varchar
        description: >-
          `Male` or `Female`.
      - name: age
        data_type: integer
        description: >-
          At the start of the year for fertility and survival; at its end for migration and events.
      - name: measure
        data_type: varchar
        description: >-
          `fertility_rate`, `survival_rate`, `migration_rate`, `net_migration` or `event`.
      - name: value
        data_type: double
        description: The rate, or this cohort's share of the count.
      - name: source
        data_type: varchar
        description: Your file and row.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
