# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.6 and 7.5.13 to 7.5.15: the area from the turn initiation area (TIA) direct to the first fix.
study: approach
module: rnav_missed_turn_at_altitude
template: true
extends: rnav_missed_straight

rules:
  turn_speed(leg, altitude):
    cite: Vol 2 7.5.6a(2)
    says: The indicated airspeed on a leg. A limit counts on the leg whose fix has it.
    reading: A limit above the category's speed in Table 7-1-3 is taken to be flown, which widens the turn.
    takes: {altitude: ft}
    gives: kt
    value: leg.speed otherwise rnav_indicated_airspeed("missed", category, altitude)

  turn_climb:
    cite: Vol 2 7.1.6b(ii)
    says: The climb by which the altitude at a fix is estimated.
    gives: ft/NM
    cases:
      - when: missed_starts_straight
        value: max(rnav_missed_climb_for_turns(category), steep_climb)
      - cite: Vol 2 7.5.6a(2)
        reading: Step 2b gives 500 ft/NM after a turn at an altitude, and 7.1.6b(ii) less for A and B. The greater is taken.
        value: max(500 ft/NM, steep_climb)

  highest_in_turn(from_altitude, turn_angle):
    cite: Vol 2 7.1.6b(ii)
    says: The highest altitude in a turn. The climb stops at the missed approach altitude.
    takes: {from_altitude: ft, turn_angle: deg}
    gives: ft
    let:
      climbed: from_altitude + rnav_height_gained_in_turn(turn_angle, category)
    value: max(min(climbed, stated_altitude otherwise climbed), missed_climb_altitude, highest_start)

  turn_in_wind(leg, altitude):
    cite: Vol 2 7.5.6a(2)
    says: Steps 1 to 5. The radius, the drift and the reaction distance of a turn.
    reading: Step 1 takes the airspeed at the turn altitude, and 7.1.6b(ii) at the highest. The highest is taken.
    takes: {altitude: ft}
    gives: windy_turn
    let:
      airspeed: rnav_true_airspeed(turn_speed(leg, altitude), altitude)
      wind: rnav_tailwind(altitude, airport.elevation)
    value: >-
      windy_turn(radius = missed_still_air_radius(airspeed), reaction = rnav_reaction_and_roll(airspeed),
      growth = wind_spiral_growth(wind, 360 deg, missed_turn_each_second(airspeed)))

  fix_bearing_from(station):
    cite: Vol 2 7.5.6a(1)
    says: The angle from the course to the first fix, positive to the right.
    takes: {station: NM}
    gives: deg
    value: bearing(position_on(final_course_line, station), first_missed_fix) - bearing_on(final_course_line, station)

  first_turn_direction:
    cite: Vol 2 7.5.4
    says: The stated direction of the turn, or else the shorter way.
    gives: left_or_right
    value: opening_leg.turn otherwise direction_of_turn(fix_bearing_from(tia_start_station))

  to_turn_side(width):
    cite: Vol 2 7.5.4
    says: A distance to the side of the turn, as a distance to the right.
    takes: {width: NM}
    value: width if first_turn_direction == "right" else -width

  fix_offset:
    cite: Vol 2 7.5.6a(1)
    says: How far the fix lies to that side.
    value: to_turn_side(right_of(first_missed_fix, final_course_line))

  turn_to_fix_from(station):
    cite: Vol 2 7.5.6a(1)
    says: The turn that the track from a station to the fix defines.
    takes: {station: NM}
    gives: deg
    let:
      angle: abs(fix_bearing_from(station))
      is_abreast: fix_offset > -straight_width(straight_end_station, true) and angle < 90 deg
    value: angle if fix_offset >= 0 NM or is_abreast else 360 deg - angle

  turn_from_tia:
    cite: Vol 2 7.5.6a(2)
    says: Steps 2a to 4. One wind serves all the spirals. It is that at the top of the turn in still air.
    gives: windy_turn
    let:
      lowest: max(missed_climb_altitude, highest_start)
      low: turn_in_wind(opening_leg, lowest)
      station: straight_end_station + low.reaction
      arc: >-
        spiral_to_point(spiral_from(position_on(final_course_line, station), bearing_on(final_course_line, station),
        low.radius, first_turn_direction, 0 NM), first_missed_fix)
      magnitude: arc.angle if assessed(arc) else 360 deg
    value: turn_in_wind(opening_leg, highest_in_turn(lowest, magnitude))

  late_station:
    cite: Vol 2 7.5.14a
    says: The late turn starts the reaction distance past the TIA (line PP').
    value: straight_end_station + turn_from_tia.reaction

  late_width:
    cite: Vol 2 7.5.14a
    says: The outer edges are extended to that line.
    reading: A secondary area may go on into the first spiral. None is taken, so the spiral bounds the primary area.
    value: straight_width(late_station, true)

  cd_width:
    cite: Vol 2 7.5.5a
    says: The distance from the course to points C and D. C is on the side of the turn.
    gives: NM
    let:
      across: line_across(final_course_line, tia_start_station + 1 ft, 10 NM)
    value: abeam(nearest_point(overlap(across, turn_initiation_area), across.end), final_course_line)

  tie_back_point:
    cite: Vol 2 7.5.6a(1)
    says: Where the early track starts.
    gives: position
    cases:
      - when: turn_to_fix_from(tia_start_station) <= 75 deg
        says: Point C.
        value: position_on(final_course_line, tia_start_station, to_turn_side(cd_width))
      - when: turn_to_fix_from(tia_start_station) <= 165 deg
        says: Point D.
        value: position_on(final_course_line, tia_start_station, to_turn_side(-cd_width))
      - says: The end of line PP' away from the turn.
        value: position_on(final_course_line, late_station, to_turn_side(-late_width))

  first_spiral(station, inward):
    cite: Vol 2 7.5.14a
    says: The wind spiral from a corner, until it heads for the fix.
    reading: A spiral that encloses the fix never heads for it. It is drawn for a full circle, and the leg is too short.
    takes: {station: NM, inward: NM}
    gives: spiral
    value: >-
      until_heading_for(wind_spiral(turn_from_tia, final_course_line, station, to_turn_side(inward), first_turn_direction),
      first_missed_fix)

  first_spirals:
    cite: Vol 2 7.5.13c
    says: The spirals from the outer and inner ends of line PP', and from point C, as the turn needs them.
    reading: >-
      The second is for turns near 90 degrees and the third for those near 180. They are drawn once the spiral before
      has turned 60 and 135 degrees, and add nothing where they lie inside it.
    gives: list of spiral
    let:
      one: first_spiral(late_station, -late_width)
      two: first_spiral(late_station, late_width)
    cases:
      - when: one.angle < 60 deg or (fix_offset < late_width and one.angle < 120 deg)
        cite: Vol 2 7.5.14a
        value: '[one]'
      - when: two.angle < 135 deg
        cite: Vol 2 7.5.14b
        value: '[one, two]'
      - cite: Vol 2 7.5.14c
        value: '[one, two, first_spiral(tia_start_station, cd_width)]'

  first_drifts:
    cite: Vol 2 7.5.13b
    says: How far the design wind can carry an aircraft that turns where each spiral starts.
    reading: >-
      Calculator 5-4 drifts an aircraft that starts the turn heading along the course. One that holds the course in a
      crosswind starts on another heading, and can pass outside the spiral. The primary area takes in both.
    gives: list of spiral
    value: '[until_heading_for(drift_envelope(s), first_missed_fix) for s in first_spirals]'

  late_splay(start):
    cite: Vol 2 7.5.14a
    says: Step 2alt-1. The splay from a late track is greater where that is needed to give the full width at the fix.
    takes: {start: position}
    gives: deg
    value: max(splay, asin(min(full_width(opening_leg, true) / distance(start, first_missed_fix), 0.999)))

  late_starts:
    cite: Vol 2 7.5.14b
    says: >-
      Where the late tracks leave the spirals. After a short turn of up to 105 degrees, the splay also starts where the
      common tangent of the first two does.
    gives: list of position
    let:
      ends: '[s.end for s in first_spirals]'
      across: bearing_on(final_course_line, late_station) + (90 deg if first_turn_direction == "right" else -90 deg)
      splays_early: >-
        count(ends) > 1 and late_splay(last(ends)) > splay and turn_to_fix_from(late_station) <= 105 deg
    value: ends + ([spiral_to_bearing(first(first_spirals), across).end] if splays_early else [])

  direct_tracks:
    cite: Vol 2 7.5.6a
    says: The early and the late tracks.
    gives: list of track
    value: '[track_between(p, first_missed_fix) for p in [tie_back_point] + [s.end for s in first_spirals]]'

  direct_area_from(start, outward_splay, outer):
    cite: Vol 2 7.5.15
    says: The area about one direct track. Its secondary area starts where the splay crosses the primary boundary.
    takes: {start: position, outward_splay: deg, outer: boolean}
    gives: area
    let:
      direct: track_between(start, first_missed_fix)
      turns_right: first_turn_direction == "right"
    value: >-
      splayed_area(direct, direct.length + fix_tolerance(opening_leg), full_width(opening_leg, outer),
      outward_splay if turns_right else splay, splay if turns_right else outward_splay)

  ground_between_tracks:
    cite: Vol 2 7.5.13b
    says: The ground inside the spirals, their common tangents, and the early and late tracks.
    gives: area
    value: >-
      hull(turn_initiation_area, line_across(final_course_line, late_station, late_width), union(first_spirals),
      union(first_drifts), first_missed_fix)

  direct_area(outer):
    cite: Vol 2 7.5.6a
    says: That ground, with the areas about the tracks.
    reading: In a small turn the inner end of line PP' may lie outside the early track, so it has a track of its own.
    takes: {outer: boolean}
    gives: area
    let:
      inner_end: position_on(final_course_line, late_station, to_turn_side(late_width))
      early_starts: '[tie_back_point] + ([inner_end] if count(first_spirals) == 1 else [])'
    value: >-
      union([ground_between_tracks] + [direct_area_from(p, splay, outer) for p in early_starts]
      + [direct_area_from(p, late_splay(p), outer) for p in late_starts])
