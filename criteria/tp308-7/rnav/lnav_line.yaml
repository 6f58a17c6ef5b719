# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.12 to 7.2.16: the LNAV and LP lines of minima.
study: approach
for: line_of_minima
when: line in ["LNAV", "LP"]
cite: Vol 2 7.2.12
extends: rnav_splayed_section_1

rules:
  shape:
    cite: Vol 2 7.2.13
    says: Whose edges and fix tolerance section 1 starts from.
    gives: final_shape
    value: '"LNAV" if line == "LNAV" else "LP"'

  accuracy_row:
    cite: Annex E 1.1b(2)
    says: The row of the accuracy standards.
    gives: accuracy_class
    value: '"non-precision"'

  line_is_aligned:
    cite: Vol 2 7.2.2
    says: Whether the alignment and the descent allow straight-in minima.
    value: allows_straight_in_for(category)

  altitude_for_last_leg:
    cite: Vol 2 7.2.12
    says: What the last leg of the final requires.
    gives: ft
    value: final_obstacle_altitude if line == "LNAV" else last(lp_segments).unrounded_altitude

  altitude_for_rnav_final:
    cite: Vol 2 7.2.12
    says: The controlling obstacle of the last leg, with the clearance and its adjustments.
    gives: ft
    value: altitude_for_last_leg

  controlling_obstacle:
    cite: Vol 2 7.2.12
    says: That obstacle.
    when: may_be_published
    report: true
    value: last_final_segment.controlling_obstacle if line == "LNAV" else last(lp_segments).controlling_obstacle

  altitude_for_least_height:
    replaces: true
    cite: Vol 1 350
    says: The altitude at the least height. Where only circling is allowed, that of circling.
    gives: ft
    cases:
      - when: line_is_aligned
        value: max(touchdown_zone_floor, least_rnav_altitude)
      - value: circling_floor(category)

  least_rnav_altitude:
    cite: Vol 2 7.2.12
    says: The MDA is at least 250 ft above the threshold.
    gives: ft
    cases:
      - when: rnav_final_offset > 15 deg and category not in ["A", "B"]
        cite: Vol 2 7.2.2b(iii)
        says: The faster categories need 300 ft on such an offset. Their mile of visibility is Table 3-1's anyway.
        value: runway.threshold_elevation + 300 ft
      - value: runway.threshold_elevation + 250 ft
    examples:
      - given: {line: LNAV, category: C, rnav_final_offset: 16 deg, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, threshold_elevation: 100 ft}}}
        expect: 400 ft

  cd_station(start):
    cite: Vol 2 7.2.14a
    says: Section 1 starts ATT before the MAP.
    reading: 7.2.15 swaps the tolerances of LNAV and LP. Those of 7.2.14 and Table 2-2-1 are taken.
    takes: {start: ft}
    gives: NM
    value: along_final(missed_approach_point) - final_fix_tolerance(shape)

  flat_length(start):
    cite: Vol 2 7.2.14a(iii)
    says: The length of the flat surface.
    takes: {start: ft}
    value: lnav_flat_surface_length(final_speed, start, final_fix_tolerance(shape))

  flat_elevation(start):
    cite: Vol 2 7.2.16
    says: Its elevation, under the adjustments that the last leg of the final has.
    takes: {start: ft}
    value: lnav_flat_surface_elevation(start, final_clearance - lnav_clearance)

  raise_for(start):
    cite: Vol 2 7.2.16
    says: The surface rises with the MDA, foot for foot.
    takes: {start: ft}
    value: section_1_penetration_at(start)
