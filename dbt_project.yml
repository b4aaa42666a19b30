name: cohortcast
version: "0.2.0"
profile: cohortcast
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
seed-paths: [seeds]
macro-paths: [macros]
test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# DuckDB keeps no history of queries for a comment to be found in.
query-comment: null

# The vars mirror the flags of `cohortcast build`. Each default stands where the var is read.

on-run-start: "{{ record_built_objects() }}"
on-run-end: "{{ store_sql_help() }}"

seeds:
  cohortcast:
    +schema: seeds

models:
  cohortcast:
    # Tables, not views: a view holds the file's name and breaks when the file is renamed.
    +materialized: table
    +schema: intermediate
    staging:
      +schema: staging
    marts:
      +schema: main
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
