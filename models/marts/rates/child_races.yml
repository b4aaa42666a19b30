models:
  - name: child_races
    description: >-
      One row per county, race of mother and race of child: how births are divided among the races.
    data_tests:
      - unique_key:
          name: child_races_has_each_pair_once
          description: Each county has each race of mother and race of child once.
          arguments: {columns: [geoid, mother_race, race]}
    columns:
      - name: launch_year
        data_type: integer
        description: The July that the projection starts from.
      - name: geoid
        data_type: varchar
        description: County FIPS code, zero-padded.
      - name: mother_race
        data_type: varchar
        description: The mother's race and Hispanic origin; `all` where no file gives race.
      - name: race
        data_type: varchar
        description: The child's race and Hispanic origin.
      - name: share
        data_type: double
        description: Of the births to mothers of this race, the share of children of that race.
      - name: area_key
        data_type: varchar
        description: '{{ doc("area_key") }}'
