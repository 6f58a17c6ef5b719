# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4.2 and 10.4.3: a feeder or initial segment on a radar pattern.
study: approach
for: segment
when: is_radar_guided and type == "ASR" and phase in ["feeder", "initial"]
cite: 10.4.3b
extends: [surveillance_corridor, surveillance_level_surface, rounded_stated_altitude]
counterparts: [level_surface]

rules:
  lead_in:
    cite: 10.4.3b
    says: The area starts at the first fix.
    value: 0 NM

  step_range:
    cite: 10.4.3b
    says: The range from the antenna at which the area widens.
    value: 40 NM

  lateral_clearance(position):
    cite: 10.4.3b
    says: The width on each side of the course.
    cases:
      - when: (leg.leg_adaptation otherwise adaptation) == "multi-sensor" otherwise false
        reading: The paragraph speaks of one antenna. With several, the 5 NM of 10.5.3a(2) is taken.
        value: 5 NM
      - value: 3 NM if distance(position, guiding_radar.position) < step_range else 5 NM

  mountain_clearance(obstacle):
    cite: 10.4.3c
    says: The clearance in a designated mountainous area.
    reading: The reference to 10.5.5 is taken to mean 2,000 ft, unless the study gives a reason for its reductions.
    cases:
      - when: not given(leg.reduced_clearance_reason) or leg.precipitous_addition > 0 ft
        value: 2000 ft
      - when: leg.fix_radar_type == "ASR" otherwise guiding_radar == facility
        cite: 10.5.5a
        value: 1000 ft
      - cite: 10.5.5b
        reading: Under an ARSR, a structure keeps the clearance of the terrain.
        value: 1500 ft if only_in_regions(obstacle, ["eastern-us", "puerto-rico", "hawaii"]) else 1700 ft

  primary_clearance(obstacle):
    cite: 10.4.3c
    says: The clearance over an obstacle, with the addition for precipitous terrain.
    value: (mountain_clearance(obstacle) if in_mountains(obstacle) else 1000 ft) + leg.precipitous_addition

  altitude_increment:
    cite: 10.4.3e
    says: Altitudes are multiples of this. The lowest is rounded up, since it must keep the clearance.
    value: 100 ft

  accuracy_row:
    cite: 10.4.3c
    says: The accuracy standard that applies.
    value: '"initial"'

  descent_gradient:
    cite: 10.4.3d
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

  minimum_altitude: {replaces: true, cite: 10.4.3e}
  controlling_clearance: {replaces: true, cite: 10.4.3c}

checks:
  intercept_is_within_limit:
    cite: 10.4.3a
    says: The initial meets the intermediate at no more than 90 deg.
    when: leg.next_flown_leg.flight_phase != phase and phase == "initial"
    must: round_nearest(course_change_at_end, 0.1 deg) <= 90 deg
    else: The intercept is {course_change_at_end}, and the limit is 90 deg.

  altitude_is_in_hundreds: {replaces: true, cite: 10.4.3e}

  descent_is_not_too_steep:
    cite: 10.4.3d
    says: The descent, to the nearest foot a mile, is within the maximum.
    must: round_nearest(descent_gradient, 1 ft/NM) <= 500 ft/NM
    else: The descent is {descent_gradient}, and the limit is 500 ft/NM.

  descent_is_optimum:
    cite: 10.4.3d
    says: It is no steeper than the optimum.
    should: round_nearest(descent_gradient, 1 ft/NM) <= 250 ft/NM
    else: The descent is {descent_gradient}, and the optimum is 250 ft/NM.
