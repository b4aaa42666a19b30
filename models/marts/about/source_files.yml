models:
  - name: source_files
    description: One row per file in the data folders.
    data_tests:
      - unique_key: {arguments: {columns: [file_name]}}
    columns:
      - name: file_name
        data_type: varchar
        description: Its name.
      - name: sha256
        data_type: varchar
        description: The hash of its bytes.
      - name: size_bytes
        data_type: bigint
        description: Its size.
      - name: layout
        data_type: varchar
        description: The layout recognised; null if skipped.
      - name: vintage
        data_type: integer
        description: Its vintage, where it has one.
      - name: row_count
        data_type: bigint
        description: Rows read.
      - name: status
        data_type: varchar
        description: >-
          `read`, `skipped`, `other_states` or `duplicate`; for a file that could not be
          fetched, `not_downloaded` or `newer_not_downloaded`.
      - name: used_for
        data_type: varchar
        description: What the build took from it.
      - name: note
        data_type: varchar
        description: Why it was not read, what in it was not, or why its totals do not bind.
