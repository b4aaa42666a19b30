cohortcast:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ var('out', 'cohortcast.duckdb') }}"
      # On two cores, a third thread slows the one that stores the longest table.
      threads: 2
      # A model is one statement, so dbt need not wrap it and each test in two more.
      disable_transactions: true
      config_options:
        # DuckDB 1.x clients, and the BI drivers built on them, refuse the newer format.
        storage_compatibility_version: v1.0.0
        # Past this DuckDB spills to a folder beside the file, which keeps a national build in 4 GB.
        memory_limit: "{{ env_var('COHORTCAST_MEMORY', '2GB') }}"
        # Models run side by side, but each on one thread: a parallel sum differs in its last digits
        # from one run to the next.
        threads: "{{ env_var('COHORTCAST_THREADS', '1') }}"
      settings:
        # Our text is short codes and our figures are unrounded, so these save a twentieth of the
        # file at most. Trying them is a fifth of the time that it takes to store a table.
        disabled_compression_methods: fsst,alp,alprd
      attach:
        # Landed text and the engine's arrays: needed during a build, not worth publishing.
        - path: "{{ var('scratch', 'target/scratch.duckdb') }}"
          alias: scratch
      plugins:
        # Reads the input files, and shows them to dbt as the sources in the database `landed`.
        - module: cohortcast.landing.plugin
          config:
            data: "{{ tojson(var('data', [])) }}"
            state: "{{ tojson(var('state', [])) }}"
            metro: "{{ tojson(var('metro', [])) }}"
            controls: "{{ tojson(var('controls', [])) }}"
            compare: "{{ tojson(var('compare', [])) }}"
            launch: "{{ tojson(var('launch', [])) }}"
            # The file that this build ends in is never one of its inputs.
            replaces: "{{ tojson(var('replaces', var('out', 'cohortcast.duckdb'))) }}"
        - module: cohortcast.warehouse.version_plugin
