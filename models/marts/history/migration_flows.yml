models:
  - name: migration_flows
    description: >-
      One row per county, direction, year and partner: moves of tax filers and their dependents,
      from the IRS. A move between two counties of the build appears from both sides, so filter on
      direction and partner_kind before summing.
    data_tests:
      - unique_key:
          arguments:
            columns: [geoid, direction, year, partner_kind, origin, destination, partner_name]
            nullable: [origin, destination, partner_name]
      - every_row:
          name: no_negative_flows
          description: Flows are not negative; a suppressed one is null, not zero.
          arguments:
            condition: if(is_suppressed, people is null, people >= 0 and returns >= 0)
    columns:
      - name: geoid
        data_type: varchar
        description: The county that the row is about.
      - name: direction
        data_type: varchar
        description: >-
          `in` or `out` of that county.
      - name: year
        data_type: integer
        description: The later of the two filing years.
      - name: partner_kind
        data_type: varchar
        description: >-
          `county`, `pooled` (small flows, and codes that are no county's), `foreign`, `all_us` (the
          domestic total) or `stayers`.
      - name: partner_name
        data_type: varchar
        description: The other end, as the IRS names it.
      - name: origin
        data_type: varchar
        description: County left; null where it is not one county.
      - name: destination
        data_type: varchar
        description: County moved to; null where it is not one county.
      - name: returns
        data_type: double
        description: Tax returns, roughly households.
      - name: people
        data_type: double
        description: Filers and dependents.
      - name: income
        data_type: double
        description: Adjusted gross income, in dollars.
      - name: is_suppressed
        data_type: boolean
        description: The IRS withheld the counts.
      - name: is_new_matching
        data_type: boolean
        description: >-
          True from 2022-23, when the IRS began to match about 5% more returns. Counts on the two
          sides of that change are not comparable.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
