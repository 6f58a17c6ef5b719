# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.9 and 7.1.10 at the en route width: a turn on a Q or T route, or from an airway on to a feeder.
study: [approach, airway]
for: en_route_turn

records:
  en_route_turn:
    within: procedure
    says: A turn at a waypoint of the en route structure. Rules make these.
    fields:
      corner: {type: position, required: true}
      inbound: {type: degT, required: true}
      change: {type: deg, required: true, says: "The change of course, positive to the right."}
      height: {type: ft, required: true, says: The altitude for which it is drawn.}
      flies_over: {type: boolean, required: true}
      bank: {type: deg, says: The designer's bank. Only one that widens the turn is used.}

rules:
  tolerance:
    cite: Vol 2 2.1.8
    says: The along-track tolerance of the fix.
    value: rnav_along_track_tolerance("en-route")

  indicated:
    cite: Vol 2 7.1.7a
    says: The speed of the fastest category.
    gives: kt
    value: max(rnav_indicated_airspeed("airway", c, height) for c in categories)

  radius:
    cite: Vol 2 7.1.7a
    says: The radius of the turn.
    reading: A route has no airport, so the tailwind is that for an airport at sea level, which is the strongest.
    gives: NM
    let:
      chosen: min(rnav_standard_bank, bank otherwise rnav_standard_bank)
      greatest: rnav_standard_bank if flies_over else rnav_greatest_fly_by_bank(change, height, tolerance)
    value: rnav_fix_turn_radius(indicated, height, 0 ft, min(chosen, greatest), change)

  radius_for_length:
    cite: Vol 2 7.1.5
    says: The radius that the legs must make room for. A turn of up to 10 degrees needs none.
    gives: NM
    value: radius if abs(change) > 10 deg else 0 NM

  centre_offset:
    cite: Vol 2 7.1.10
    says: Step 2. How far the centre of the inner arcs is from both courses.
    gives: NM
    cases:
      - when: abs(change) > 135 deg
        value: not_assessed("no fly-by area can be drawn for a turn of {abs(change)}")
      - value: rnav_half_width(true) + radius + rnav_half_width(true) / 2

  arcs_after_fix:
    cite: Vol 2 7.1.9a
    says: Steps 1 to 4 of a fly-over turn.
    gives: fly_over_turn
    value: >-
      fly_over_turn(corner = corner, inbound = inbound, change = change, radius = radius,
      baseline = tolerance + rnav_reaction_and_roll(rnav_true_airspeed(indicated, height)),
      half_width = rnav_half_width(true), second_start = rnav_half_width(true) + rnav_secondary_width(true),
      convergence = 30 deg)

  reach:
    cite: Vol 2 7.1.16
    says: How far after the fix the area is complete.
    gives: NM
    value: >-
      max(fly_over_reach(arcs_after_fix, margin) for margin in [0 NM, rnav_secondary_width(true)]) if flies_over
      else fly_by_reach(change, centre_offset)

  whole_area(outer):
    cite: Vol 2 7.1.10
    says: The turn's primary area or, with `outer`, all of its area.
    takes: {outer: boolean}
    gives: area
    let:
      margin: rnav_secondary_width(true) if outer else 0 NM
      width: rnav_half_width(true) + margin
      corner_length: (width + margin) * tan(abs(change) / 2) + tolerance / cos(change / 2)
    cases:
      - when: flies_over
        cite: Vol 2 7.1.9a
        value: >-
          union(fly_over_outer_area(arcs_after_fix, margin),
          corridor(course_through(corner, inbound), [-tolerance, tolerance], [width, width]))
      - value: >-
          union(fly_by_inner_area(corner, inbound, change, centre_offset, width),
          area_into_corner(corner, inbound, change, corner_length, width),
          area_out_of_corner(corner, inbound, change, corner_length, width))

  outbound_area(outer):
    cite: Vol 2 2.1.8
    says: The part that is evaluated with the outbound leg. In a fly-by turn it starts the ATT before the bisector.
    takes: {outer: boolean}
    gives: area
    value: whole_area(outer) if flies_over else past_line(whole_area(outer), corner, inbound + change / 2, -tolerance)

  share_in_turn(obstacle):
    cite: Vol 2 7.1.28b
    says: The share of the secondary area that lies outside an obstacle.
    value: clamp(1 - distance_to(obstacle, whole_area(false)) / rnav_secondary_width(true), 0, 1)
