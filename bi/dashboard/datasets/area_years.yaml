table_name: area_years
description: One row per scenario, area and year. Filter on one scenario and one area.
schema: main
sql: |
  select
      case geo_level
          when 'county' then geographies.name || ', ' || state_name
          when 'state' then geographies.name
          else geographies.name || ' (' || coalesce(metro_kind, geo_level) || ')'
      end as area,
      geo_level, scenario, is_lead, year, launch_year, end_year, population, lower_80, upper_80,
      births, deaths, domestic_migration, international_migration, adjustment
  from population_summary
  left join components_of_change using (scenario, geo_level, geoid, year)
  join geographies using (geo_level, geoid)
  join scenarios using (scenario)
  cross join (select launch_year, end_year from build_info)
columns:
- {column_name: area, type: VARCHAR, groupby: true, filterable: true}
- {column_name: geo_level, type: VARCHAR, groupby: true, filterable: true}
- {column_name: scenario, type: VARCHAR, groupby: true, filterable: true}
- {column_name: is_lead, type: BOOLEAN, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: launch_year, type: INTEGER, groupby: true, filterable: true}
- {column_name: end_year, type: INTEGER, groupby: true, filterable: true}
- {column_name: population, type: DOUBLE, groupby: true, filterable: true}
- {column_name: lower_80, type: DOUBLE, groupby: true, filterable: true}
- {column_name: upper_80, type: DOUBLE, groupby: true, filterable: true}
- {column_name: births, type: DOUBLE, groupby: true, filterable: true}
- {column_name: deaths, type: DOUBLE, groupby: true, filterable: true}
- {column_name: domestic_migration, type: DOUBLE, groupby: true, filterable: true}
- {column_name: international_migration, type: DOUBLE, groupby: true, filterable: true}
- {column_name: adjustment, type: DOUBLE, groupby: true, filterable: true}
metrics:
- {metric_name: Population, expression: sum(population)}
- {metric_name: 80% low, expression: sum(lower_80)}
- {metric_name: 80% high, expression: sum(upper_80)}
- {metric_name: At the launch, expression: sum(population) filter (where year = launch_year)}
- {metric_name: In the last year, expression: sum(population) filter (where year = end_year)}
- {metric_name: Change, expression: 'sum(population) filter (where year = end_year) / nullif(sum(population)
    filter (where year = launch_year), 0) - 1'}
- {metric_name: Births, expression: sum(births)}
- {metric_name: Deaths, expression: -sum(deaths)}
- {metric_name: Domestic, expression: sum(domestic_migration)}
- {metric_name: International, expression: sum(international_migration)}
- {metric_name: Adjustment, expression: sum(adjustment)}
- {metric_name: Is the lead, expression: 'max(is_lead::integer)'}
- {metric_name: Size, expression: 'max(population) + max((geo_level = ''state'')::integer)'}
uuid: f09ebc5b-214b-5cbc-903b-1b9649ddf6ef
database_uuid: 03a57604-3aa8-5542-975b-d9f5d8e3ee09
version: 1.0.0
