seeds:
  - name: national_headship
    description: >-
      One row per American Community Survey and age band, which runs to the next age_from.
      headship_rate is the nation's householders over its household population. yearly_change is the
      mean yearly change in the rate's logarithm over the four years up to that survey. A count of
      households takes the latest survey up to its year.
      Written by cohortcast.calibration.headship.
    config:
      column_types: {headship_rate: double, yearly_change: double}
    data_tests:
      - unique_key: {arguments: {columns: [year, age_from]}}
