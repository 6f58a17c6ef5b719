# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 6.9.2: section 2 of a category II or III missed approach, which is Volume 1's begun at the end
# of surface A1. What Volume 1's rules call section 1 is here A1 extended, up to the turn altitude.
study: approach
for: missed_approach_segment
when: line == "ILS-CAT-II"
cite: Vol 3 App 1 6.9.2
extends: missed_approach_altitude

rules:
  start_point:
    cite: Vol 3 App 1 6.9.2a
    says: Section 2 starts at the end of surface A1.
    value: position_on(landing_centreline, a1_end)

  start_bearing:
    cite: Vol 3 App 1 6.9.1
    says: Section 1 keeps the runway's course.
    value: bearing_on(landing_centreline, a1_end)

  start_half_width:
    cite: Vol 3 App 1 6.9.2a
    says: Section 2 starts as wide as section 1 ends.
    value: a1_end_half_width

  start_secondary_width:
    cite: Vol 3 App 1 6.9.2a
    says: Its secondary areas grow from nothing.
    value: 0 NM

  splay_length:
    replaces: true
    cite: Vol 3 App 1 6.9.2a
    says: It has its full width 15 NM from the threshold.
    value: 15 NM - a1_end

  splay_end:
    replaces: true
    cite: Vol 3 App 1 6.9.2b
    says: So does a turning area, measured along the path.
    value: max(splay_length, roll_out + 1 NM) if is_turning else splay_length

  start_height:
    cite: Vol 3 App 1 6.9.2c
    says: Its surface starts at the elevation of the end of A1.
    report: true
    gives: ft
    value: touchdown_end_elevation + (a1_end - touchdown_area_end) * surface_slope

  altitude_after_a1:
    cite: Vol 3 App 1 6.9.2b
    says: The aircraft is taken to be 200 ft above the runway there.
    value: touchdown_end_elevation + 200 ft

  climb_length(altitude):
    replaces: true
    cite: Vol 3 App 1 6.9.2b
    says: Surface A1 is extended until the aircraft reaches the turn altitude.
    reading: A steeper climb may shorten the extension. It is kept whole, so the turn's area reaches as far as it can.
    takes: {altitude: ft}
    gives: NM
    value: max(altitude - altitude_after_a1, 0 ft) / standard_gradient

  turn_half_width:
    replaces: true
    cite: Vol 3 App 1 6.9.2b
    says: The extension splays at 15 deg.
    value: start_half_width + straight_climb.length * tan(15 deg)

  turn_height:
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: The elevation of the end of the extension, where section 2 then starts.
    gives: ft
    value: start_height + straight_climb.length * surface_slope

  start_clearance:
    cite: Vol 3 App 1 6.9.2b
    says: How far the aircraft is above the surface where section 2 starts.
    gives: ft
    value: turn_altitude - turn_height if has_section_1 else altitude_after_a1 - start_height

  early_edge(side):
    cite: Vol 3 App 1 6.9.2b
    says: The inner boundary of a turn starts on the edge of surface D, abeam the end of surface A.
    takes: {side: number}
    value: position_on(landing_centreline, touchdown_area_end, side * a1_end_half_width)

  far_tieback:
    cite: Vol 3 App 1 6.9.2b
    says: Where the area ends behind that point, the inner boundary starts on the other edge of surface D.
    reading: Figure 9 is lost. All the ground from that boundary to the flight path is taken as primary area.
    let:
      inner_corner: end_line.end if turn_side > 0 else end_line.start
    cases:
      - when: along(inner_corner, landing_centreline) < touchdown_area_end
        value: hull(early_edge(-turn_side), point_b, inner_corner, first_straight.end)
      - value: nowhere()

  turn_itself:
    replaces: true
    cite: Vol 3 App 1 6.9.2b
    says: The ground that the turn sweeps, with the direct line from the earliest turn and that tieback.
    value: >-
      union(hull(boundary_arcs(turn_angle), turn_line, first_turn, point_b),
      hull(point_b, turn_edge(turn_side), first_straight.end), far_tieback)

  zones:
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: The parts of the area, each with its surface.
    let:
      before_turn: union(end_of_final, if_applicable(section_1_area, nowhere()))
      extension: '[zone_over("A1 extended", section_1_area, start_line, start_height)] if has_section_1 else []'
      section_2: >-
        zone_over("section 2", without(evaluation_area, union(before_turn, zone_3_area)),
        union(turn_origin, end_of_final), turn_height)
    cases:
      - when: not is_turning
        value: '[zone_over("section 2", evaluation_area, start_line, start_height)]'
      - when: not returns_over_final
        value: extension + [section_2]
      - reading: The text gives section 3 no height. It starts over point B as high as section 2 starts.
        value: extension + [section_2, zone_over("section 3", without(zone_3_area, before_turn), point_b, turn_height)]

  rise(zone, run):
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: How far the surface of a zone has risen at a distance from its origin.
    reading: >-
      The formula credits a steep climb over the extension as well. A faster climb only turns sooner, so the credit is
      taken within each zone alone.
    takes: {zone: climb_zone, run: NM}
    gives: ft
    value: special_rise(run, zone.origin_height + start_clearance)

  sharing_the_hold:
    replaces: true
    cite: Vol 1 274c
    says: One climb-in-hold evaluation serves all the categories.
    gives: list of missed_approach_segment
    value: category_ii_missed_approaches

  controlling_penetration:
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: The deepest penetration.
    value: highest(p in penetrations by so_far(penetration_of(p.zone, p.intruder)))

  clearing_start_altitude(zone, obstacle):
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: A higher DA is no remedy.
    takes: {zone: climb_zone}
    gives: ft
    value: not_authorized("the category II missed approach surface does not rise with the DA")

  remedies:
    replaces: true
    cite: Vol 3 App 1 6.9.2c
    says: The remedy in words.
    let:
      climb: >-
        "; a special one needs {so_far(required_gradient)} to {so_far(required_gradient_altitude)}"
        if authorized(required_gradient) else ""
    value: '"No public procedure is authorized{climb}"'
