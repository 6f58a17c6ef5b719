# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6.4: the leg to each waypoint of a helicopter departure, and the turn at its end.
study: departure
for: departure_waypoint

rules:
  track:
    cite: Vol 2 8.6.5
    says: The TF leg to the waypoint.
    gives: track
    let:
      start: if_applicable(before(waypoints, departure_waypoint).fix, idf).position
    cases:
      - when: distance(start, fix.position) < 100 ft
        value: missing("the leg to {fix} has no length")
      - value: track_between(start, fix.position)

  run_flown:
    cite: Vol 2 8.6.4b(4)
    says: The distance from the IDF.
    gives: NM
    value: track.length + if_applicable(before(waypoints, departure_waypoint).run_flown, 0 NM)

  change:
    cite: Vol 2 8.6.4b
    says: The change of course at the waypoint, positive to the right.
    gives: deg
    let:
      angle: if_applicable(after(waypoints, departure_waypoint).track.start_bearing - track.end_bearing, 0 deg)
    value: angle if abs(angle) <= 135 deg else not_assessed("the turn at {fix} is too sharp to be drawn")

  design:
    cite: Vol 2 8.6.4b(4)
    says: The speed and bank of that turn, which change once the climb has reached its altitude.
    gives: turn_design
    let:
      is_level: altitude_after(run_flown) >= en_route_altitude
      stated: cruise if is_level else climb
      usual: turn_design(speed = 140 kt, bank = 15 deg) if is_level else turn_design(speed = 80 kt, bank = 13 deg)
    cases:
      - {when: restricted, value: stated}
      - when: given(cruise) if is_level else given(climb)
        cite: Vol 2 8.6.4b(5)
        says: A general departure may publish another speed. It gets no credit for a steeper bank.
        value: turn_design(speed = stated.speed, bank = min(stated.bank, usual.bank))
      - value: usual

  radius:
    cite: Vol 2 8.6.4b(4)
    says: Its radius.
    gives: NM
    value: >-
      pins_turn_radius(design.speed, design.bank, min(altitude_after(run_flown), en_route_altitude),
      heliport.elevation)

  is_wide:
    cite: Vol 2 8.6.4b(3)
    says: Whether the leg has the en route width, which an initial segment has beyond 30 NM.
    reading: A leg that crosses 30 NM has that width from its start, and so has the turn on to it.
    gives: boolean
    value: >-
      distance(heliport.position, fix.position) > rnav_terminal_range
      or if_applicable(before(waypoints, departure_waypoint).is_wide, false)

  leg_width(with_secondary):
    cite: Vol 2 8.6.4b(3)
    says: Half the width of the leg.
    takes: {with_secondary: boolean}
    gives: NM
    value: rnav_half_width(is_wide) + (rnav_secondary_width(is_wide) if with_secondary else 0 NM)

  tolerance:
    cite: Vol 2 8.2.9
    says: The along-track tolerance (ATT) on the leg.
    gives: NM
    value: rnav_along_track_tolerance("en-route" if is_wide else "terminal")

  straight_area(start, with_secondary):
    cite: Vol 2 8.6.4b(3)
    says: The area of the leg from a station. After the first turn it ends an ATT past its fix.
    takes: {start: NM, with_secondary: boolean}
    gives: area
    let:
      is_first_of_several: departure_waypoint == first(waypoints) and count(waypoints) > 1
      end: track.length + (0 NM if is_first_of_several else tolerance)
    value: corridor(track, [min(start, end - 1 ft), end], [leg_width(with_secondary), leg_width(with_secondary)])

  turn_area(with_secondary):
    cite: Vol 2 8.6.6
    says: Steps 9 and 10. Arcs about the fix on the outside, and arcs of R and R + 1 NM on the inside.
    takes: {with_secondary: boolean}
    gives: area
    let:
      onward: if_applicable(after(waypoints, departure_waypoint), departure_waypoint)
      width: onward.leg_width(with_secondary)
    cases:
      - when: rnav_is_a_turn(change)
        value: >-
          union(area_into_corner(fix.position, track.end_bearing, change, 10 ft, width),
          fly_by_inner_area(fix.position, track.end_bearing, change, radius + onward.leg_width(true), width))
      - value: area_into_corner(fix.position, track.end_bearing, 0 deg, 10 ft, width)
