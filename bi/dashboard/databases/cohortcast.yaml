database_name: cohortcast
sqlalchemy_uri: duckdb:///cohortcast.duckdb?access_mode=read_only
expose_in_sqllab: true
allow_dml: false
extra:
  engine_params:
    connect_args:
      config: {enable_external_access: false}
uuid: 03a57604-3aa8-5542-975b-d9f5d8e3ee09
version: 1.0.0
