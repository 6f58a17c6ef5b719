# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 421 to 424: a VOR on the airport, with a teardrop penetration and no FAF.
study: approach
for: procedure
when: final_kind == "VOR teardrop"
cite: Vol 1 423
extends: vor_no_faf_final
drops:
  - facility_to_centreline
  - greatest_loss_after_turn
  - steepest_to_stepdown
  - gradient_to_stepdown
  - descent_to_stepdown_is_gentle

rules:
  reversal_legs:
    replaces: true
    cite: Vol 1 421
    says: The penetration turns that start over the facility.
    value: '[l for l in teardrop_legs where distance(l.start_position, facility.position) <= 0.01 NM]'

  far_width: {replaces: true, cite: Vol 1 423b, says: The width of the primary area at 10 NM., value: 8 NM}
  far_secondary: {replaces: true, cite: Vol 1 423b, says: The width of each secondary area there., value: 2 NM}

  start_without_faf:
    replaces: true
    cite: Vol 1 423f
    says: The MDA also clears the initial segment, from where the turn meets the inbound course to the 10 NM point.
    reading: With a stepdown fix, it is the altitude at the fix that clears that part.
    value: min(facility_station - trapezoid_length, 0 NM)

  final_width_changes:
    replaces: true
    cite: Vol 1 423b
    says: The area is narrowest at the facility, and stops widening at 10 NM.
    value: '[facility_station - trapezoid_length, facility_station]'

  share_of_trapezoid(station):
    replaces: true
    cite: Vol 1 423b
    says: At 10 NM the area is as wide as the initial segment, and it stays so.
    takes: {station: NM}
    value: min(abs(station - facility_station) / trapezoid_length, 1)

  basic_final_clearance(leg):
    replaces: true
    cite: Vol 1 423c(1)
    says: The clearance in the primary area and at the inner edge of the secondary.
    value: 500 ft

  clearance_before_final:
    cite: Vol 1 423f
    says: The clearance before the 10 NM point.
    value: 500 ft

  farthest_stepdown:
    replaces: true
    cite: Vol 1 423e
    says: How far from the facility a stepdown fix may be.
    value: 10 NM

  highest_mda:
    cite: Vol 1 423d
    says: The highest MDA of any category.
    cases:
      - when: allows_straight_in
        value: max(straight_in_mda(c) for c in straight_in_categories)
      - value: max(circling_mda(c) for c in categories_that_circle)

checks:
  turn_is_not_too_high:
    replaces: true
    cite: Vol 1 423d
    says: The penetration turn is completed from 1,000 to 4,000 ft above the MDA.
    each: turn in reversal_legs
    must: highest_mda + 1000 ft <= turn.altitude <= lowest_mda + 4000 ft
    else: The turn ends at {turn.altitude}; it must be from {highest_mda + 1000 ft} to {lowest_mda + 4000 ft}.

  map_is_the_facility:
    replaces: true
    cite: Vol 1 424
    says: The missed approach point is the facility.
    must: distance(missed_approach_point, facility.position) <= 0.01 NM
    else: The missed approach point is {distance(missed_approach_point, facility.position)} from {facility}.
