table_name: area_age_groups
description: One row per scenario, area, five-year age group, sex and race, in the first and last year.
schema: main
sql: |
  select
      case geo_level
          when 'county' then geographies.name || ', ' || state_name
          when 'state' then geographies.name
          else geographies.name || ' (' || coalesce(metro_kind, geo_level) || ')'
      end as area,
      scenario, year, launch_year, end_year, age_group, age_from, sex, race, population
  from population_by_age_group
  join geographies using (geo_level, geoid)
  join (select launch_year, end_year from build_info) on year in (launch_year, end_year)
columns:
- {column_name: area, type: VARCHAR, groupby: true, filterable: true}
- {column_name: scenario, type: VARCHAR, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: launch_year, type: INTEGER, groupby: true, filterable: true}
- {column_name: end_year, type: INTEGER, groupby: true, filterable: true}
- {column_name: age_group, type: VARCHAR, groupby: true, filterable: true}
- {column_name: age_from, type: INTEGER, groupby: true, filterable: true}
- {column_name: sex, type: VARCHAR, groupby: true, filterable: true}
- {column_name: race, type: VARCHAR, groupby: true, filterable: true}
- {column_name: population, type: DOUBLE, groupby: true, filterable: true}
metrics:
- {metric_name: At the launch, expression: sum(population) filter (where year = launch_year)}
- {metric_name: In the last year, expression: sum(population) filter (where year = end_year)}
uuid: 88529c36-c9da-5e9f-ad93-80efffe8b8c2
database_uuid: 03a57604-3aa8-5542-975b-d9f5d8e3ee09
version: 1.0.0
