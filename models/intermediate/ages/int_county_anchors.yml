models:
  - name: int_county_anchors
    description: >-
      One row per launch, county and anchor year, with its group quarters: what `int_held_people`
      needs besides the ages.
    data_tests:
      - unique_key:
          arguments:
            columns: [launch_year, geoid, year]
    columns:
      - name: launch_year
        description: The July that the run starts from.
      - name: state_fips
        description: The state's FIPS code.
      - name: geoid
        description: County FIPS code, zero-padded.
      - name: year
        description: An anchor year.
      - name: previous_year
        description: The anchor before, if there is one.
      - name: is_base
        description: Whether the projection starts from these ages.
      - name: in_correctional
        description: Residents of group quarters of the type `correctional`.
      - name: in_juvenile
        description: Residents of group quarters of the type `juvenile`.
      - name: in_nursing
        description: Residents of group quarters of the type `nursing`.
      - name: in_other_institutional
        description: Residents of group quarters of the type `other_institutional`.
      - name: in_college
        description: Residents of group quarters of the type `college`.
      - name: in_military
        description: Residents of group quarters of the type `military`.
      - name: in_other_noninstitutional
        description: Residents of group quarters of the type `other_noninstitutional`.
      - name: in_institutional
        description: Residents of group quarters of the type `institutional`.
      - name: in_noninstitutional
        description: Residents of group quarters of the type `noninstitutional`.
      - name: in_unknown
        description: Residents of group quarters of the type `unknown`.
      - name: largest_off_campus_ratio
        description: From `method_parameters`; 0 unless the age pattern is the residual.
      - name: usual_prison_male_share
        description: From `method_parameters`.
      - name: sex_gap_noise
        description: From `method_parameters`.
      - name: usual_institution_share
        description: From `method_parameters`.
      - name: largest_group_quarters_share
        description: From `method_parameters`.
