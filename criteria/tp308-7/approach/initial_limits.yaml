# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 232 to 236: the tables and the formulas of the initial segment.
study: approach

rules:
  distance_along_arc(radius, angle):
    cite: Vol 1 232a
    calculator: Vol 1 Formula 2-1
    says: The distance flown along an arc.
    takes: {radius: NM, angle: deg}
    value: radius * number(angle, deg) / 57.3
    examples: [{given: {radius: 10 NM, angle: 57.3 deg}, expect: 10.00 NM}]

  lead_radial_angle(radius):
    cite: Vol 1 232a
    calculator: Vol 1 Formula 2-1 lead
    says: The angle by which a lead radial or bearing comes before the course, to give 2 NM of lead on an arc.
    takes: {radius: NM}
    value: 2 * 57.3 deg / number(radius, NM)
    examples: [{given: {radius: 10 NM}, expect: 11.46 deg}]

  high_arc_gradient(radius):
    cite: Vol 1 232d
    says: Table 2-1, the steepest descent on a high altitude arc.
    reading: A radius between two rows takes the lower gradient.
    takes: {radius: NM}
    table:
      rows_by: radius
      between: next lower
      rows:
        7 NM: 160 ft/NM
        8 NM: 240 ft/NM
        9 NM: 320 ft/NM
        10 NM: 400 ft/NM
        11 NM: 480 ft/NM
        12 NM: 560 ft/NM
        13 NM: 640 ft/NM
        14 NM: 720 ft/NM
        from 15 NM: 1000 ft/NM
    examples:
      - {given: {radius: 14.9 NM}, expect: 720 ft/NM}
      - {given: {radius: 20 NM}, expect: 1000 ft/NM}

  turn_entry_radius(length, altitude):
    cite: Vol 1 234b
    says: Table 2-1A, R1. The primary area round the fix of a procedure turn. R2 is 2 NM more.
    takes: {length: NM, altitude: ft}
    table:
      rows_by: length
      columns_by: altitude
      columns: [up to 6000 ft, above 6000 ft to 10000 ft, above 10000 ft]
      rows:
        up to 5 NM:          [4 NM, 4 NM, 4 NM]
        above 5 NM to 15 NM: [5 NM, 6 NM, 7 NM]
    examples:
      - {given: {length: 10 NM, altitude: 6000 ft}, expect: 5 NM}
      - {given: {length: 15 NM, altitude: 10100 ft}, expect: 7 NM}

  turn_manoeuvring_radius(length, altitude):
    cite: Vol 1 234b
    says: Table 2-1A, R3. The primary area at the far end. R4 is 2 NM more.
    takes: {length: NM, altitude: ft}
    let:
      more: 0.1 * (length - 10 NM)
    table:
      rows_by: length
      columns_by: altitude
      columns: [up to 6000 ft, above 6000 ft to 10000 ft, above 10000 ft]
      rows:
        up to 5 NM:           [5 NM, 5 NM, 5 NM]
        above 5 NM to 10 NM:  [6 NM, 7 NM, 8 NM]
        above 10 NM to 15 NM: [more + 6 NM, more + 7 NM, more + 8 NM]
    examples:
      - {given: {length: 10 NM, altitude: 6100 ft}, expect: 7 NM}
      - {given: {length: 15 NM, altitude: 3000 ft}, expect: 6.5 NM}

  turn_offset(length, altitude):
    cite: Vol 1 234b
    says: Table 2-1A, the offset. How far the centre of R3 and R4 lies from the course.
    takes: {length: NM, altitude: ft}
    let:
      beta: turn_manoeuvring_radius(length, altitude)
    table:
      rows_by: length
      columns_by: altitude
      columns: [up to 6000 ft, above 6000 ft to 10000 ft, above 10000 ft]
      rows:
        up to 10 NM:          [2 NM, 2 NM, 2 NM]
        above 10 NM to 15 NM: [beta - 4 NM, beta - 5 NM, beta - 6 NM]
    examples: [{given: {length: 15 NM, altitude: 12000 ft}, expect: 2.5 NM}]

  turn_height_limit(length, has_faf):
    cite: Vol 1 234d
    says: Table 2-1B. How far the turn may be completed above the FAF altitude or, without a FAF, above the MDA.
    reading: Without a FAF, a length between 5 and 10 NM takes the limit for 5 NM.
    takes: {length: NM, has_faf: boolean}
    gives: ft
    table:
      rows_by: length
      columns_by: has_faf
      columns: [true, false]
      rows:
        below 10 NM:          [200 ft/NM * length, 1000 ft]
        10 NM:                [2000 ft, 1500 ft]
        above 10 NM to 15 NM: [200 ft/NM * length, not authorized]
    examples:
      - {given: {length: 5 NM, has_faf: true}, expect: 1000 ft, printed: true}
      - {given: {length: 15 NM, has_faf: true}, expect: 3000 ft, printed: true}
      - {given: {length: 10 NM, has_faf: false}, expect: 1500 ft, printed: true}
      - {given: {length: 15 NM, has_faf: false}, expect: not authorized, printed: true}

  penetration_turn_start(loss):
    cite: Vol 1 235b(2)
    says: Table 2-2. The distance at which the turn starts, for the height to be lost before it.
    takes: {loss: ft}
    table:
      rows_by: loss
      between: interpolate and extrapolate
      rows: {4000 ft: 16 NM, 5000 ft: 17 NM, 6000 ft: 18 NM, 7000 ft: 19 NM, 8000 ft: 20 NM, 9000 ft: 21 NM,
        10000 ft: 22 NM, 11000 ft: 23 NM, 12000 ft: 24 NM}
    examples: [{given: {loss: 13000 ft}, expect: 25 NM}]

  penetration_divergence(start):
    cite: Vol 1 235a
    says: Table 2-2. The divergence of the courses, for the distance at which the turn starts.
    takes: {start: NM}
    table:
      rows_by: start
      between: interpolate and extrapolate
      rows: {16 NM: 26 deg, 17 NM: 25 deg, 18 NM: 24 deg, 19 NM: 23 deg, 20 NM: 22 deg, 21 NM: 21 deg,
        22 NM: 20 deg, 23 NM: 19 deg, 24 NM: 18 deg}
    examples: [{given: {start: 20 NM}, expect: 22 deg}]

  reversal_track_radius(altitude):
    cite: Vol 1 236a(2)
    says: The radius of a reversal between two facilities, for the altitude at its turn point.
    takes: {altitude: ft}
    value: 2.8 NM if altitude <= 10000 ft else 4 NM

  reversal_boundary_radius(altitude):
    cite: Vol 1 236
    calculator: Vol 1 Figure 2-9
    says: R1, the radius of the outer boundary of that turn.
    takes: {altitude: ft}
    value: reversal_track_radius(altitude) + 6 NM
    examples:
      - {given: {altitude: 10000 ft}, expect: 8.8 NM, printed: true}
      - {given: {altitude: 10100 ft}, expect: 10 NM, printed: true}

  least_rollout_distance(angle):
    cite: Vol 1 236c(2)
    says: Table 2-2A. The least distance from the rollout to where its course meets the intermediate course.
    takes: {angle: deg}
    table:
      rows_by: angle
      rows:
        up to 15 deg: 1 NM
        above 15 deg to 30 deg: 2 NM
        above 30 deg to 45 deg: 3 NM
        above 45 deg to 60 deg: 4 NM
        above 60 deg to 75 deg: 5 NM
        above 75 deg to 90 deg: 6 NM
        above 90 deg: not authorized
    examples:
      - {given: {angle: 45 deg}, expect: 3 NM}
      - {given: {angle: 91 deg}, expect: not authorized}
