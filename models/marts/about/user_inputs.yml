models:
  - name: user_inputs
    description: >-
      One row per row of the user's assumptions, events, control totals, scenarios, regions, derived
      rates and planned housing, and what became of it. A row with years across has one for each.
    data_tests:
      - unique_key: {arguments: {columns: [file_name, row_number, understood]}}
    columns:
      - name: file_name
        data_type: varchar
        description: The file, as `source_files` names it.
      - name: sheet
        data_type: varchar
        description: The sheet, in a workbook.
      - name: row_number
        data_type: bigint
        description: The row, as an editor or a spreadsheet shows it.
      - name: kind
        data_type: varchar
        description: >-
          `assumption`, `event`, `control_total`, `scenario`, `region`, `derived_rate` or
          `planned_housing`.
      - name: understood
        data_type: varchar
        description: What the row was understood to say.
      - name: status
        data_type: varchar
        description: >-
          `applied`; `replaced`, if other rows take its place everywhere; or `not_applied`.
      - name: why
        data_type: varchar
        description: The cause, if it was not applied.
