models:
  - name: int_assumption_rows
    description: One row per assumption, event or control total, with what became of it in words.
    data_tests:
      - unique_key: {arguments: {columns: [priority]}}
    columns:
      - {name: priority, description: The row's key in int_own_assumptions.}
      - {name: file_name, description: "The file, and the sheet if it has several."}
      - {name: row_number, description: As an editor or a spreadsheet shows it.}
      - {name: kind, description: "assumption, event or control_total."}
      - {name: understood, description: What it was taken to say.}
      - {name: status, description: "applied, replaced or not_applied."}
      - {name: why, description: The cause of any status but applied.}
