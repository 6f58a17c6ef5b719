# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The lines of form 26-0445 that the steps to the minimum altitude do not report.
study: vectoring-chart
for: sector

rules:
  controlled_from_within:
    cite: Annex B 6c
    says: Whether the controlling obstacle stands in the sector, rather than in its buffer.
    value: is_isolation_area or inside(raw_obstacle, area)

  worst_in_sector:
    cite: Annex B 6c
    says: The obstacle for the sector's column. Only the one that controls overall is adjusted for accuracy.
    cases:
      - when: controlled_from_within
        value: critical_obstacle
      - value: highest(o in obstacles(area) where counts(o) by required_altitude(o))

  worst_in_buffer:
    cite: Annex B 6c
    says: The same for the buffer's column. An isolation area has no buffer.
    when: not is_isolation_area
    cases:
      - when: controlled_from_within
        value: highest(o in obstacles(without(evaluation_area, area)) where counts(o) by required_altitude(o))
      - value: critical_obstacle

  documented(obstacle):
    cite: Annex B 6c
    says: An obstacle as the form describes it.
    value: labelled(with_elevation(obstacle, assumed_top(obstacle)), obstacle_type(obstacle))

  height_over_trees(obstacle):
    cite: Annex B 6c
    says: The height to clear, which is only a lower bound until the trees are stated.
    cases:
      - when: given(vegetation)
        value: assumed_top(obstacle)
      - value: at_least(assumed_top(obstacle), "the study gives no vegetation (write 0 ft if there is none)")

  clearance_adjustment:
    cite: Annex B 6c
    says: What the designer adds for precipitous terrain (line A.4).
    report: true
    value: precipitous_addition

  buffer_obstacle:
    cite: Annex B 6c
    says: The obstacle that controls in the buffer (line A.1).
    report: true
    draw: nothing
    value: documented(worst_in_buffer)

  buffer_obstacle_height:
    cite: Annex B 6c
    says: Its height above sea level (line A.2).
    report: true
    value: height_over_trees(worst_in_buffer)

  buffer_clearance:
    cite: Annex B 6c
    says: The clearance required over it (line A.3).
    report: true
    value: basic_clearance(worst_in_buffer)

  buffer_required_altitude:
    cite: Annex B 6c
    says: The altitude that clears it (line A.5).
    report: true
    value: buffer_obstacle_height + buffer_clearance + clearance_adjustment
    examples:
      - says: A mast 2 NM outside the sector, and a lower one inside it.
        ground: 100 ft
        obstacles: &masts
          - {position: 45.05N 75W, elevation: 900 ft}
          - {position: 45N 75W, elevation: 600 ft}
        given: &sector
          boundary: {circle: 1 NM, centre: 45N 75W}
          adaptation: multi-sensor
          mountainous: false
          vegetation: 0 ft
          precipitous_addition: 50 ft
        expect: 1950 ft

  sector_obstacle:
    cite: Annex B 6c
    says: The obstacle that controls in the sector itself (line A.1).
    report: true
    draw: nothing
    value: documented(worst_in_sector)

  sector_obstacle_height:
    cite: Annex B 6c
    says: Its height above sea level (line A.2).
    report: true
    value: height_over_trees(worst_in_sector)

  sector_clearance:
    cite: Annex B 6c
    says: The clearance required over it (line A.3).
    report: true
    value: basic_clearance(worst_in_sector)

  sector_required_altitude:
    cite: Annex B 6c
    says: The altitude that clears it (line A.5).
    report: true
    value: sector_obstacle_height + sector_clearance + clearance_adjustment
    examples:
      - {ground: 100 ft, obstacles: *masts, given: *sector, expect: 1650 ft}

  floor_above_ground:
    cite: Annex B 6c
    says: The floor of controlled airspace, where it is given above the ground (line B.1).
    when: governing_airspace.floor.above_ground
    report: true
    value: governing_airspace.floor.height

  terrain_under_floor:
    cite: Annex B 6c
    says: The highest terrain under that floor (line B.2).
    when: governing_airspace.floor.above_ground
    report: true
    value: ground_elevation(highest_ground_in(ground_under(governing_airspace)))

  altitude_of_floor:
    cite: Annex B 6c
    says: The altitude that the floor requires, before rounding (line B.3).
    report: true
    value: highest_floor

  altitude_to_correct:
    cite: Annex B 6c
    says: The higher of the two altitudes of line A.5 (lines C.1 and C.7).
    when: has_winter
    report: true
    value: altitude_over_trees

  source_elevation:
    cite: Annex B 6c
    says: The elevation of the altimeter setting source (line C.2).
    when: has_winter
    report: true
    value: altimeter_source.elevation

  elevation_differential:
    cite: Annex B 6c
    says: The height of that altitude above the source, and never less than nothing (line C.3).
    report: true
    value: max(altitude_to_correct - source_elevation, 0 ft)

  differential_in_thousands:
    cite: Annex B 6c
    says: The elevation factor (line C.4).
    report: true
    value: elevation_differential / 1000 ft
    examples:
      - {given: {altitude_to_correct: 5700 ft, source_elevation: 1200 ft}, expect: 4.5}

  source_standard_temperature:
    cite: Annex B 6c
    says: The standard temperature at the source (line C.5).
    when: has_winter
    report: true
    value: standard_temperature

  source_winter_temperature:
    cite: Annex B 6c
    says: The lowest monthly mean of the daily minimum there (line C.5).
    when: has_winter
    report: true
    value: altimeter_source.lowest_mean_minimum

  degrees_below_standard:
    cite: Annex B 6c
    says: How much colder than standard that is, and never less than nothing (line C.5).
    when: has_winter
    report: true
    value: max(temperature_difference, 0 delta_degC)

  corrected_altitude:
    cite: Annex B 6c
    says: The altitude with its temperature correction, before rounding (line C.8).
    report: true
    value: altitude_to_correct + temperature_correction
    examples:
      - given: {altitude_over_trees: 5000 ft, altimeter_source: {elevation: 0 ft, lowest_mean_minimum: -20 degC}}
        expect: 5700.0 ft

  reduction_remark:
    cite: Annex B 4
    says: Why the clearance is reduced, and who approved it.
    when: reduction_applies
    report: true
    value: '"{reduced_clearance.reason} (approval: {reduced_clearance.approval otherwise ''none recorded''})"'
