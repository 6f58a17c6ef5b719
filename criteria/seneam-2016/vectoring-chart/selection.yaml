# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector
drops: [reduced_airspace_buffer_is_needed]

rules:
  airspace_margin:
    replaces: true
    cite: "4.7"
    says: An altitude may lie on the floor of controlled airspace.
    value: 0 ft

  airspace_altitude:
    replaces: true
    says: The lowest increment that is not below the floor of controlled airspace.
    examples:
      - {given: {highest_floor: 14500 ft}, expect: 14500 ft}

  altitude_for_coverage:
    cite: 3.1.3
    says: The lowest increment with both radar and radio coverage.
    report: true
    value: round_up(max(coverage_altitude, radio_coverage_altitude otherwise coverage_altitude), altitude_increment)

  minimum_altitude:
    replaces: true
    cite: "4.8"
    value: >-
      max(obstacle_altitude, airspace_altitude otherwise obstacle_altitude,
          altitude_for_coverage otherwise round_up(radio_coverage_altitude, altitude_increment)
          otherwise obstacle_altitude)
    # The form's elevation for an AAO includes its 200 ft, so the ground in those rows is 200 ft lower.
    examples:
      - says: Appendix 2, area A.
        printed: true
        ground: 4847 ft
        given:
          boundary: &sector {circle: 1 NM, centre: 19.5N 99.5W}
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 1200 ft MSL
          reduced_clearance: {to: 1000 ft}
          round_assumed_obstacle: {reason: Glideslope intercept}
        expect: 6000 ft
      - says: Appendix 2, area AA.
        printed: true
        ground: 11234 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 1200 ft MSL
          reduced_clearance: {to: 1000 ft}
          round_assumed_obstacle: {reason: Glideslope intercept}
        expect: 12400 ft
      - says: Appendix 2, area B.
        printed: true
        ground: 5022 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 1200 ft MSL
          reduced_clearance: {to: 1000 ft}
          round_assumed_obstacle: {reason: Glideslope intercept}
        expect: 6200 ft
      - says: Appendix 2, area BB.
        printed: true
        ground: 12543 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 14800 ft MSL
        expect: 14800 ft
      - says: Appendix 2, area C.
        printed: true
        ground: 6579 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 1200 ft MSL
          reduced_clearance: {to: 1000 ft}
        expect: 7800 ft
      - says: Appendix 2, area CC.
        printed: true
        ground: 11739 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 13800 ft MSL
        expect: 13800 ft
      - says: Appendix 2, area D.
        printed: true
        ground: 6824 ft
        given:
          boundary: *sector
          adaptation: multi-sensor
          mountainous: true
          vegetation: 0 ft
          airspace_floor: 1000 ft MSL
          reduced_clearance: {to: 1000 ft}
          round_assumed_obstacle: {reason: Glideslope intercept}
        expect: 8000 ft

  altitude_in_hundreds:
    cite: 3.1.5
    says: The altitude as the chart shows it.
    report: true
    value: round_up(charted_altitude, altitude_increment) / 100 ft
    examples:
      - {says: From 4.2.1a(2)., printed: true, given: {altitude: 6500 ft}, expect: 65}

  controlled_by:
    replaces: true
    cite: Appendix 1
    cases:
      - when: airspace_altitude >= minimum_altitude otherwise false
        value: '"TER/AS" if governing_airspace.floor.above_ground else "AS"'
      - when: obstacle_altitude >= minimum_altitude
        value: obstacle_type(critical_obstacle)
      - value: '"COVERAGE"'
    examples:
      - {given: {airspace_altitude: 5000 ft, obstacle_altitude: 6000 ft, coverage_altitude: 7000 ft}, expect: COVERAGE}

checks:
  altitude_has_coverage:
    cite: 3.1.3
    says: Radar and radio reach an aircraft at the sector's lowest altitude.
    let:
      lowest: min(charted_altitude, dual_altitude.altitude otherwise charted_altitude)
    must: lowest >= altitude_for_coverage
    else: "{lowest} is below the {altitude_for_coverage} that radar and radio coverage require."
    examples:
      - {given: {altitude: 9000 ft, coverage_altitude: 8000 ft, radio_coverage_altitude: 9050 ft}, expect: fail}

  dual_altitude_is_needed:
    cite: 3.1.1
    says: Operations need vectors below controlled airspace.
    when: given(dual_altitude)
    judgement: dual_altitude.reason
    else: The study gives no reason for the second altitude.
    examples:
      - {given: {dual_altitude: {altitude: 14600 ft, reason: Vectors under the airway}}, expect: pass}

  dual_altitude_clears_obstacles:
    replaces: true
    cite: "4.8"
