# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5: the 2,600 ft of 107, and Tables 1-23 to 1-30.
study: approach

rules:
  landing_range:
    cite: Vol 5 107
    says: How far the centre of a landing area may be from the MAP, the final course or an on-heliport facility.
    value: 2600 ft

  helicopter_turn_height_limit(length, has_faf):
    cite: Vol 5 112
    says: Table 1-23. How far above the FAF altitude, or the MDA without a FAF, a procedure turn may be completed.
    reading: A turn of a length between two rows takes the shorter one's limit.
    takes: {length: NM, has_faf: boolean}
    gives: ft
    table:
      rows_by: length
      columns_by: has_faf
      columns: [true, false]
      rows:
        5 NM to below 10 NM:        [2000 ft, 2000 ft]
        10 NM:                      [4000 ft, 4000 ft]
        above 10 NM to below 15 NM: [4000 ft, not authorized]
        15 NM:                      [6000 ft, not authorized]
    examples:
      - {given: {length: 5 NM, has_faf: false}, expect: 2000 ft}
      - {given: {length: 15 NM, has_faf: true}, expect: 6000 ft}
      - {given: {length: 15 NM, has_faf: false}, expect: not authorized}

  least_helicopter_intermediate(angle):
    cite: Vol 5 113b(1)
    says: Table 1-24. The least length of an intermediate segment, by the angle at which the initial joins it.
    takes: {angle: deg}
    let:
      turn: max(round_nearest(angle, 0.1 deg), 30 deg)
    table:
      rows_by: turn
      between: interpolate
      rows: {30 deg: 1.0 NM, 60 deg: 2.0 NM, 90 deg: 3.0 NM, 120 deg: 4.0 NM}
    examples:
      - {given: {angle: 0 deg}, expect: 1.00 NM}
      - {given: {angle: 105 deg}, expect: 3.50 NM}

  visibility_for_hal(height):
    cite: Vol 5 127b(1)
    says: Table 1-25. The least visibility for a height above the landing area.
    takes: {height: ft}
    table:
      rows_by: height
      rows:
        below 250 ft: not authorized
        250 ft to 600 ft: 0.5 SM
        above 600 ft to 800 ft: 0.75 SM
        above 800 ft: 1 SM
    examples:
      - {given: {height: 600 ft}, expect: 0.50 SM}
      - {given: {height: 601 ft}, expect: 0.75 SM}
      - {given: {height: 801 ft}, expect: 1.00 SM}

  least_helicopter_final(angle):
    cite: Vol 5 142b
    says: Table 1-26. The least length of a final, by the turn over the facility.
    reading: The table starts at 30 deg. A final with a smaller turn, or none, takes that row.
    takes: {angle: deg}
    let:
      turn: max(round_nearest(angle, 0.1 deg), 30 deg)
    table:
      rows_by: turn
      between: interpolate
      rows: {30 deg: 1.0 NM, 60 deg: 2.0 NM, 90 deg: 3.0 NM}
    examples: [{given: {angle: 45 deg}, expect: 1.50 NM}]

  least_helicopter_precision_intermediate(angle):
    cite: Vol 5 151
    says: Table 1-27. The least length of the intermediate segment of an ILS or a PAR.
    takes: {angle: deg}
    let:
      turn: max(round_nearest(angle, 0.1 deg), 30 deg)
    cases:
      - when: turn > 90 deg
        value: not_authorized("Table 1-27 ends at a turn of 90 deg")
      - value: interpolate(turn, [30 deg, 60 deg, 90 deg], [1.0 NM, 2.0 NM, 3.0 NM])
    examples:
      - {given: {angle: 75 deg}, expect: 2.50 NM}
      - {given: {angle: 91 deg}, expect: not authorized}

  par_surface_angle(glide_slope):
    cite: Vol 5 162b
    says: Table 1-28. The angle of section 2 of the final surface. By 165a, under 3 deg needs text that is gone.
    takes: {glide_slope: deg}
    table:
      rows_by: glide_slope
      between: interpolate
      rows: {3 deg: 1.65 deg, 4 deg: 2.51 deg, 5 deg: 3.37 deg, 6 deg: 4.23 deg, 7 deg: 5.09 deg, 8 deg: 5.95 deg,
        12 deg: 9.39 deg}
    examples:
      - {printed: true, given: {glide_slope: 6 deg}, expect: 4.23 deg}
      - {given: {glide_slope: 10 deg}, expect: 7.67 deg}
      - {given: {glide_slope: 2.9 deg}, expect: not assessed}

  par_glide_slope_for(surface):
    cite: Vol 5 162b(1)
    says: Table 1-28 read the other way. The glide slope that a surface at this angle needs.
    takes: {surface: deg}
    gives: deg
    let:
      glide_slopes: '[3 deg, 4 deg, 5 deg, 6 deg, 7 deg, 8 deg, 12 deg]'
    cases:
      - when: so_far(surface) > par_surface_angle(12 deg)
        value: not_authorized("no glide slope of Table 1-28 clears the final")
      - value: interpolate(surface, [par_surface_angle(a) for a in glide_slopes], glide_slopes)
    examples:
      - {given: {surface: 1 deg}, expect: 3.00 deg}
      - {given: {surface: 2.94 deg}, expect: 4.50 deg}
      - {given: {surface: 9.4 deg}, expect: not authorized}

  rounded_par_angle(angle):
    cite: Vol 5 165c
    says: A glide slope is raised to the next tenth of a degree.
    takes: {angle: deg}
    value: round_up(angle, 0.1 deg)
    examples:
      - {printed: true, given: {angle: 4.71 deg}, expect: 4.80 deg}
      - {printed: true, given: {angle: 4.69 deg}, expect: 4.70 deg}

  least_helicopter_dh(glide_slope):
    cite: Vol 5 167
    says: Table 1-29. The least decision height, which leaves room to slow down.
    takes: {glide_slope: deg}
    table:
      rows_by: glide_slope
      rows: {up to 3.80 deg: 100 ft, above 3.80 deg to 5.70 deg: 150 ft, above 5.70 deg: 200 ft}
    examples:
      - {given: {glide_slope: 3.8 deg}, expect: 100 ft}
      - {given: {glide_slope: 3.81 deg}, expect: 150 ft}
      - {given: {glide_slope: 5.71 deg}, expect: 200 ft}

  par_loss_below_dh(glide_slope):
    cite: Vol 5 168
    says: Table 1-30. How far below the DH a missed approach surface that starts at the MAP begins.
    takes: {glide_slope: deg}
    table:
      rows_by: glide_slope
      between: interpolate
      rows: {3 deg: 100 ft, 6 deg: 150 ft, 9 deg: 200 ft}
    examples: [{given: {glide_slope: 4.5 deg}, expect: 125 ft}]
