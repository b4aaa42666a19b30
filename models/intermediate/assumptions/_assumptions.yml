models:
  - name: int_own_assumptions
    description: >-
      One row per rate, event or control total given by the user, checked against this build.
    data_tests:
      - unique_key: {arguments: {columns: [priority]}}
    columns:
      - {name: priority, description: "Of two rows for one cohort and year, the higher wins."}
      - {name: file_name, description: The file that it came from.}
      - {name: row_number, description: Its row in that file.}
      - {name: scenario, description: "The scenario, or null for all."}
      - {name: geoid, description: "The county or state, or null for all."}
      - name: year_from
        description: The first year; the first projected year if the row gives none.
      - {name: year_to, description: The last year; the projection's last if the row gives none.}
      - {name: sex, description: "The sex, or null for all."}
      - {name: race, description: "The race group, or null for all."}
      - {name: age_from, description: "The first age, if the row gives one."}
      - {name: age_to, description: "The last age, if the row gives one."}
      - name: measure
        description: "What is set: a measure of the assumptions, `event` or `control_total`."
      - {name: type, description: "The type of group quarters, if the row names one."}
      - {name: value, description: "The figure, in the measure's unit."}
      - {name: repeats, description: "The earlier row that this one repeats, if any."}
      - {name: name, description: An event's name.}
      - {name: has_year_from, description: The row gave its first year.}
      - {name: has_year_to, description: The row gave its last year.}
      - {name: launch_year, description: The published launch.}
      - {name: unused_because, description: "Why the row is not used, or null."}
      - {name: is_used, description: The row goes on to the assumptions.}
