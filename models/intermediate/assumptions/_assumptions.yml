models:
  - name: int_own_assumptions
    description: >-
      One row per rate, event or control total given by the user, checked against this build.
    data_tests:
      - unique_key: {arguments: {columns: [priority]}}
