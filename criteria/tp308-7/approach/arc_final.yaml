# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 523b and 524: a final on a DME arc.
study: approach
for: procedure
when: final_kind == "arc"

rules:
  arc_leg:
    cite: Vol 1 523b
    says: The first leg on the arc.
    value: first(l in final_legs where l.path == "AF")

  final_arc_radius:
    cite: Vol 1 523b
    says: The radius of the arc, which is specified in tenths of a mile.
    report: true
    value: arc_leg.arc_radius

  is_lined_up(category):
    cite: Vol 1 523b(1)
    says: The arc passes through the threshold, at 15 deg or less to the runway.
    reading: The radius is specified in tenths of a mile, so an arc within half a tenth passes through it.
    value: final_runway_angle <= 15 deg and abs(centreline_offset(0 ft)) <= 0.05 NM

  final_width_changes: {cite: Vol 1 523b(2), says: The width never changes., gives: list of NM, value: '[]'}

  chapter_half_width(station):
    cite: Vol 1 523b(2)
    says: The primary area on each side of the arc.
    takes: {station: NM}
    value: 4 NM

  chapter_secondary_width(station):
    cite: Vol 1 523b(2)
    says: The secondary area outside it.
    takes: {station: NM}
    value: 2 NM

  basic_final_clearance(leg):
    cite: Vol 1 523b(3)
    says: The clearance in the primary area and at the inner edge of the secondary.
    value: 500 ft

  arc_mda_floor(category):
    cite: Vol 1 523b(6)
    says: The straight-in MDA is no lower than the circling MDA.
    gives: ft
    cases:
      - when: category in categories_that_circle
        value: circling_mda(category)
      - value: at_least(airport.elevation, "an arc final is no lower than circling, and {category} does not circle")

  least_final_arc_radius:
    cite: Vol 1 523b
    says: The radius of the smallest arc.
    value: 15 NM if high_altitude else 7 NM

checks:
  arc_continues_the_intermediate:
    cite: Vol 1 523b
    says: The final carries on the arc of the intermediate segment, with no turn at the FAF.
    must: >-
      final_has_faf and all(l.path == "AF" and l.navaid == arc_leg.navaid and l.turn == arc_leg.turn
      for l in [final_approach_fix] + final_legs)
    else: The leg to the FAF and every leg after it must be on one arc about {arc_leg.navaid}.

  arc_radius_is_allowed:
    cite: Vol 1 523b
    says: The arc is from 7 to 30 NM from the facility, and from 15 NM in a high altitude procedure.
    must: least_final_arc_radius <= final_arc_radius <= 30 NM
    else: The radius is {final_arc_radius}; it must be from {least_final_arc_radius} to 30 NM.

  arc_final_is_short:
    cite: Vol 1 523b(2)
    says: The final is no more than 5 NM long.
    should: last_final_station - along_final(final_track.start) <= 5 NM
    else: The final is {last_final_station - along_final(final_track.start)} long; it should be at most 5 NM.

  arc_fixes_are_radials:
    cite: Vol 1 523b(5)
    says: Fixes on the arc are radials of its own facility.
    each: step in [final_approach_fix] + final_legs
    must: step.fix_method == "arc radial"
    else: "{step.fix} must be marked by a radial of {arc_leg.navaid}."

  arc_map_is_not_too_late:
    cite: Vol 1 524
    says: The missed approach point is a fix on the arc, no later than the runway.
    must: along_final(missed_approach_point) <= final_end_station + 0.01 NM
    else: The missed approach point is {along_final(missed_approach_point) - final_end_station} past the runway.
