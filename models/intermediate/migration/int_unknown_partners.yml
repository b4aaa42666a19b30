models:
  - name: int_unknown_partners
    description: >-
      One row per code at the far end of an IRS flow that is no county's, past or present.
    data_tests:
      - unique_key:
          arguments:
            columns: [partner_geoid]
    columns:
      - name: partner_geoid
        description: The code.
      - name: partner_name
        description: The name that the file gives it.
      - name: file_names
        description: The files that have it.
