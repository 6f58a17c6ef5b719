# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.9.1d and 3.9.3: section 2 of the missed approach, which is Volume 1's begun at the end of section 1.
# What Volume 1's rules call section 1 is here the extension of section 1b, up to the turn altitude.
study: approach
for: missed_approach_segment
when: line in ["ILS", "PAR"] and not is_helicopter_par and not is_ils_with_par_missed_approach
cite: Vol 3 3.9.1d
extends: missed_approach_altitude

rules:
  start_station:
    cite: Vol 3 3.9
    says: The end of section 1, as a distance before the threshold. It is usually negative.
    gives: ft
    value: section_1b_start(start_altitude) - section_1b_length

  start_point:
    cite: Vol 3 3.9
    says: Section 2 starts there.
    value: position_on(precision_course, start_station)

  start_bearing:
    cite: Vol 3 3.9.1
    says: Section 1 keeps the final approach course.
    value: bearing_on(precision_course, start_station) + 180 deg

  start_half_width:
    cite: Vol 3 3.9
    says: Section 2 starts as wide as section 1 ends.
    value: section_1_end_half_width

  start_secondary_width:
    cite: Vol 3 3.9.1d(1)
    says: Its secondary areas grow from nothing.
    value: 0 NM

  splay_length:
    replaces: true
    cite: Vol 3 3.9.1d(1)
    says: It has its full width this far from its start.
    value: 13.377 NM

  start_height:
    cite: Vol 3 3.9
    says: Its surface starts at the elevation of the end of section 1b.
    report: true
    gives: ft
    value: section_1b_elevation(start_altitude, section_1b_length)

  altitude_after_section_1:
    cite: Vol 3 3.9.1d(2)
    says: The aircraft is taken to be 200 ft above the DA there.
    value: start_altitude + 200 ft

  climb_length(altitude):
    replaces: true
    cite: Vol 3 3.9.1d(2)
    says: Section 1b is extended by 30.39 ft for each foot more that the aircraft must climb.
    takes: {altitude: ft}
    gives: NM
    value: 30.39 * max(altitude - altitude_after_section_1, 0 ft)

  turn_height:
    replaces: true
    cite: Vol 3 3.9.1d(2)
    says: The elevation of the surface where the turn starts.
    reading: >-
      At 28.5:1 the extension would rise faster than the 200 ft/NM that its length assumes. It is taken to rise at 40:1,
      and to widen as a straight section 2 does.
    gives: ft
    value: start_height + straight_climb.length * surface_slope

  start_clearance:
    cite: Vol 3 3.9.3
    says: How far the aircraft is above the surface where section 2 starts.
    gives: ft
    value: turn_altitude - turn_height if has_section_1 else altitude_after_section_1 - start_height

  early_edge(side):
    cite: Vol 3 3.9.1d(2)
    says: The inner boundary of a turn starts on the edge of section 1, abeam the DA point.
    takes: {side: number}
    value: section_1_corner(start_altitude, side)

  zones:
    replaces: true
    cite: Vol 3 3.9.1d
    says: The parts of the area, each with its surface.
    let:
      turning_area: without(evaluation_area, union(end_of_final, if_applicable(section_1_area, nowhere())))
      extension: '[zone_over("section 1b extended", section_1_area, start_line, start_height)] if has_section_1 else []'
    cases:
      - when: not is_turning
        cite: Vol 3 3.9.1d(1)
        value: '[zone_over("section 2", evaluation_area, start_line, start_height)]'
      - cite: Vol 3 3.9.1d(2)
        says: A turn is measured from the end of section 1b and the outer boundary of section 1c inside the turn.
        value: extension + [zone_over("section 2", turning_area, turn_origin, turn_height)]

  surface_share:
    replaces: true
    cite: Vol 3 3.9.3
    says: The surface rises by this share of the height gained. The rest is clearance.
    value: 19 / 25

  sharing_the_hold:
    replaces: true
    cite: Vol 3 3.9.1d(3)
    says: One climb-in-hold evaluation serves all the categories.
    gives: list of missed_approach_segment
    value: precision_missed_approaches

  raise_for(zone, obstacle):
    cite: Vol 1 216b(1)
    says: >-
      An estimate of how much higher a DA must be to clear an obstacle. It lifts section 1b, moves it back, and
      shortens any extension. Where that gains nothing, the DA must first rise until there is no extension.
    takes: {zone: climb_zone}
    gives: ft
    let:
      extended: has_section_1 and zone.name == "section 2"
      back: 1 / tan(glidepath.angle)
      shorter: 30.39 if extended else 0
      ahead: cos(bearing(nearest_point(zone.origin, obstacle.position), obstacle.position) - start_bearing)
      lift: back / precision_run + ((back + shorter) * ahead - shorter) * surface_slope
      estimate: so_far(penetration_of(zone, obstacle)) / max(lift, 0.05)
    value: min(estimate, turn_altitude - altitude_after_section_1) if extended else estimate

  estimated_raise:
    cite: Vol 1 216b(1)
    says: The greatest of those estimates.
    gives: ft
    value: max([1 ft] + [raise_for(p.zone, p.intruder) for p in penetrations])

  controlling_penetration:
    replaces: true
    cite: Vol 1 216b(1)
    says: The penetration that needs the highest DA.
    value: highest(p in penetrations by raise_for(p.zone, p.intruder))

  clearing_start_altitude(zone, obstacle):
    replaces: true
    cite: Vol 1 216b(1)
    says: A DA that clears this obstacle. The areas move with the DA, so it is one that clears all the others too.
    takes: {zone: climb_zone}
    gives: ft
    value: with_trees(clear_da_from(category, start_altitude))

  required_start_altitude:
    replaces: true
    cite: Vol 1 216b(1)
    says: That DA.
    gives: ft
    value: clear_da_from(category, start_altitude)

  remedies:
    replaces: true
    cite: Vol 1 279
    says: The remedies in words.
    let:
      higher: '"Raise the DA to {required_start_altitude}" if authorized(required_start_altitude) else "No DA clears it"'
      climb: >-
        "; a climb of {so_far(required_gradient)} to {so_far(required_gradient_altitude)} clears it from this DA"
        if authorized(required_gradient) else ""
    value: '"{higher}{climb}"'
