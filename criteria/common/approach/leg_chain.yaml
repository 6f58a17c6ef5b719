# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What lies before and after a leg on the way to the final approach fix.
study: approach
for: leg

rules:
  next_flown_leg:
    cite: segments
    says: The next leg that takes the aircraft anywhere.
    gives: leg
    value: next_leg if next_leg.is_flown else next_leg.next_flown_leg

  legs_ahead:
    cite: segments
    says: The legs that are flown after this one, up to the missed approach point.
    gives: list of leg
    value: if_applicable([next_flown_leg] + next_flown_leg.legs_ahead, [])

  arriving_legs:
    cite: segments
    says: The legs of any route from which this one is entered.
    value: '[l for r in transitions + [final] for l in r.legs where if_applicable(l.next_flown_leg == leg, false)]'

  altitudes_before:
    cite: segments
    says: The altitudes at which the leg may begin. After a procedure turn, that is the turn's own.
    value: '[l.altitude for l in arriving_legs where given(l.altitude)]'

  descent_distance:
    cite: segments
    says: The distance in which to lose height. A leg that ends at no fix shares it with the next, if that stays level.
    cases:
      - when: path in ["FC", "VI", "CI"] and (next_flown_leg.altitude == altitude otherwise false)
        value: track.length + next_flown_leg.track.length
      - value: track.length

  steepest_descent:
    cite: segments
    says: The gradient from the highest of those altitudes to the leg's own.
    when: given(altitude) and count(altitudes_before) > 0
    gives: ft/NM
    value: max(max(altitudes_before) - altitude, 0 ft) / descent_distance

  track_round_corner:
    cite: areas
    says: The track and a few feet of the next, so that a corridor closes the outside of the turn with an arc.
    gives: track
    value: joined(track, stretch(next_flown_leg.track, 0 ft, 10 ft)) otherwise track

  intermediate_ahead:
    cite: segments
    says: The length of the intermediate segment that remains after the leg.
    gives: NM
    value: sum([0 NM] + [l.track.length for l in legs_ahead where l.flight_phase == "intermediate"])

  intermediate_behind:
    cite: segments
    says: The length of it that the leg's own route has flown before the leg.
    gives: NM
    let:
      earlier: '[l for l in legs where place_of(legs, l) < place_of(legs, leg) and l.is_flown]'
    value: sum([0 NM] + [l.track.length for l in earlier where l.flight_phase == "intermediate"])

  hold_summary:
    cite: segments
    says: All that a holding leg states, by which two of them are known to be the same.
    value: >-
      join(["{fix} {coded_bearing} {turn}", "{navaid}" otherwise "", "{altitude}" otherwise "", "{speed}" otherwise "",
      "{highest_altitude}" otherwise "", "{time}" otherwise "", "{distance}" otherwise "",
      "{crossing_navaid}" otherwise "", "{dme_navaid}" otherwise "", "{precipitous_addition}"], ";")

  as_hold:
    cite: segments
    says: The hold that a holding leg flies.
    value: >-
      hold(name = description, fix = fix, navaid = navaid, true_course = coded_bearing, turn = turn,
      altitude = altitude, highest_altitude = highest_altitude, speed = speed, time = time, distance = distance,
      crossing_navaid = crossing_navaid, dme_navaid = dme_navaid, precipitous_addition = precipitous_addition)

  route_name:
    cite: segments
    says: The start of a subject's name, which tells the transitions apart.
    value: '"" if route == final else "{route}: "'
