models:
  - name: place_projection
    description: >-
      One row per scenario, share method, place and year. For the best guess take scenario forecast
      and share method damped.
    data_tests:
      - unique_key: {arguments: {columns: [scenario, share_method, place_geoid, year]}}
      - every_row:
          description: The forecast's intervals must exist and be in order.
          arguments:
            condition: >-
              (scenario, share_method) != ('forecast', 'damped') or (population between lower_80 and
              upper_80 and lower_95 <= lower_80 and upper_80 <= upper_95)
    columns:
      - name: scenario
        data_type: varchar
        description: The county scenario that the share is applied to.
      - name: share_method
        data_type: varchar
        description: >-
          damped (the default: the trend fades), linear (the trend continues), constant (the last
          share holds) or housing_unit (the launch population plus the people of planned homes,
          only for places with planned housing).
      - name: place_geoid
        data_type: varchar
        description: State and place FIPS code, seven digits.
      - name: name
        data_type: varchar
        description: The name in the newest file, with its legal type, such as city or village.
      - name: year
        data_type: integer
        description: July 1 of this year. The launch year is included.
      - name: population
        data_type: double
        description: People, summed over its counties.
      - name: tier
        data_type: varchar
        description: HIGH, MODERATE or LOWER, by population at the launch.
      - name: tier_low
        data_type: double
        description: Population less the tier's fixed band. A convention, not a probability.
      - name: tier_high
        data_type: double
        description: Population plus the tier's fixed band.
      - name: lower_80
        data_type: double
        description: >-
          Lower end of the 80% interval, from backtest errors. Only for forecast and damped.
      - name: upper_80
        data_type: double
        description: >-
          Upper end of the 80% interval, from backtest errors. Only for forecast and damped.
      - name: lower_95
        data_type: double
        description: >-
          Lower end of the 95% interval, from backtest errors. Only for forecast and damped.
      - name: upper_95
        data_type: double
        description: >-
          Upper end of the 95% interval, from backtest errors. Only for forecast and damped.
      - name: is_extrapolated
        data_type: boolean
        description: >-
          The year is further ahead than any backtest, so the width of its intervals is untested.
          Only for forecast and damped.
      - name: trend_class
        data_type: varchar
        description: Whether the place's share of its county has been growing, stable or declining.
