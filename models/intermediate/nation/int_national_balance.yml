models:
  - name: int_national_balance
    description: >-
      One row per launch and projected year, where the totals files hold all 50 states and the
      District of Columbia.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, year]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: year
        description: The twelve months to June 30 of this year.
      - name: rate
        description: >-
          Added to every county's domestic rate in the forecast, so that the nation's moves sum to
          zero.
