models:
  - name: published_scenarios
    config: {alias: scenarios}
    description: >-
      One row per scenario in the build, with its assumptions. Changes are fractions: 0.1 is +10%.
    data_tests:
      - unique_key: {arguments: {columns: [scenario]}}
    columns:
      - name: scenario
        data_type: varchar
        description: The scenario's name.
      - name: is_lead
        data_type: boolean
        description: Outputs lead with this scenario.
      - name: fertility_change
        data_type: double
        description: Applies to every fertility rate from the first year.
      - name: fertility_trend
        data_type: double
        description: Yearly change in fertility, compounding.
      - name: mortality_improvement
        data_type: double
        description: Yearly fall in death rates, compounding.
      - name: migration
        data_type: varchar
        description: >-
          `average`, `none` or `forecast`.
      - name: migration_change
        data_type: double
        description: Moves net migration N by this times |N|.
      - name: migration_sd
        data_type: double
        description: Standard deviations added as a fixed yearly count.
      - name: description
        data_type: varchar
        description: The assumptions in words.
