# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4.4: the intermediate segment of a surveillance radar approach.
study: approach
for: segment
when: is_radar_guided and type == "ASR" and phase == "intermediate"
cite: 10.4.4b
extends: [surveillance_funnel, surveillance_level_surface, rounded_stated_altitude]
counterparts: [level_surface]

rules:
  lead_in:
    cite: 10.4.4b
    says: The area starts where the first fix may first be called.
    value: so_far(leg.previous_leg.early_fix_error)

  step_range:
    cite: 10.4.4b
    says: The range within which the segment lies.
    value: 40 NM

  lateral_clearance(position):
    cite: 10.4.4b
    says: The width on each side at the intermediate fix.
    value: 3 NM

  taper_length:
    cite: 10.4.4b
    says: The area tapers over the whole segment.
    value: intermediate_length

  exit_half_width:
    cite: 10.4.4b
    says: It ends as wide as the final.
    gives: NM
    value: final_half_width(final_track.start)

  length_for_intercept(angle):
    cite: 10.4.4b
    says: The least length for an intercept angle (table 10-1).
    takes: {angle: deg}
    table:
      rows_by: angle
      between: interpolate
      rows: {0 deg: 1 NM, 15 deg: 1 NM, 30 deg: 2 NM, 45 deg: 3 NM, 60 deg: 4 NM, 75 deg: 5 NM, 90 deg: 6 NM}
    examples:
      - {given: {angle: 10 deg}, expect: 1.00 NM}
      - {given: {angle: 52.5 deg}, expect: 3.50 NM}

  intercept_angle:
    cite: 10.4.4b
    says: The sharpest turn on to the segment.
    gives: deg
    let:
      initials: '[l for l in leg.arriving_legs where l.is_flown and not l.is_reversal]'
    cases:
      - when: count(initials) > 0
        value: max(abs(leg.track.start_bearing - l.track.end_bearing) for l in initials)
      - assumes: No pattern leads to the intermediate fix, so vectors may meet it at the greatest angle.
        value: 90 deg

  primary_clearance(obstacle):
    cite: 10.4.4c
    says: The clearance, with the additions for precipitous terrain and a remote altimeter setting.
    value: 500 ft + leg.precipitous_addition + so_far(intermediate_altimeter_adjustment)

  altitude_increment:
    cite: 10.4.4e
    says: Altitudes are multiples of this. The lowest is rounded up, since it must keep the clearance.
    value: 100 ft

  accuracy_row:
    cite: 10.4.4c
    says: The accuracy standard that applies.
    value: '"intermediate"'

  descent_gradient:
    cite: 10.4.4d
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

  minimum_altitude: {replaces: true, cite: 10.4.4e}
  controlling_clearance: {replaces: true, cite: 10.4.4c}

checks:
  course_extends_the_final:
    replaces: true
    cite: 10.4.4a

  fix_is_within_range:
    cite: 10.4.4
    says: The intermediate fix is within 40 NM of the antenna.
    when: begins_segment
    must: distance(leg.start_position, facility.position) <= step_range
    else: The intermediate fix is {distance(leg.start_position, facility.position)} from the antenna.

  length_is_within_limits:
    cite: 10.4.4b
    says: The segment is long enough for its intercept, and at most 15 NM.
    when: begins_segment
    let:
      least: round_nearest(length_for_intercept(min(intercept_angle, 90 deg)), 0.01 NM)
    must: least <= round_nearest(intermediate_length, 0.01 NM) <= 15 NM
    else: The intermediate segment is {intermediate_length} long. It must be from {least} to 15 NM.

  altitude_is_in_hundreds: {replaces: true, cite: 10.4.4e}

  descent_is_not_too_steep:
    cite: 10.4.4d
    says: The descent, to the nearest foot a mile, is within the maximum.
    must: round_nearest(descent_gradient, 1 ft/NM) <= 377 ft/NM
    else: The descent is {descent_gradient}, and the limit is 377 ft/NM.

  descent_is_optimum:
    cite: 10.4.4d
    says: It is no steeper than the optimum.
    should: round_nearest(descent_gradient, 1 ft/NM) <= 150 ft/NM
    else: The descent is {descent_gradient}, and the optimum is 150 ft/NM.
