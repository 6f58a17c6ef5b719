# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 270 and 273: the area along the path, which is all of a straight missed approach and the rest of a
# turning one. Distances along are from the start line. A `side` is 1 for the right and -1 for the left.
study: approach
template: true
extends: missed_approach_turn

rules:
  guided_from:
    cite: Vol 1 270
    says: The distance along from which there is course guidance all the way.
    let:
      unguided: last([l for l in route_legs where not has_guidance(l)])
      opening: first(route_legs)
    cases:
      - when: applies(unguided)
        value: path_after(place_of(route_legs, unguided)).length
      - when: not is_turning
        value: 0 NM if if_applicable(climb_leg.path == "FA", true) else straight_climb.length
      - when: distance(first_straight.end, opening.fix.position) > 10 ft
        value: roll_out + first_straight.length
      - value: roll_out

  widest_at:
    cite: Vol 1 270
    says: The distance along at which the area stops growing. Without guidance it grows on past the usual point.
    value: max(splay_end, guided_from)

  greatest_half_width:
    cite: Vol 1 270
    says: The half-width there.
    let:
      first_width: turn_half_width if is_turning else start_half_width
      growth: max(full_half_width - first_width, 0 NM) / splay_length
    value: max(full_half_width, first_width) + growth * (widest_at - splay_end)

  narrowed_at(at, half_width):
    cite: Vol 1 270
    says: Where an edge that starts to taper at a distance along is back at the full width.
    takes: {at: NM, half_width: NM}
    value: at + max((half_width - full_half_width) / taper, 10 ft)

  plain_half_width(at):
    cite: Vol 1 270
    says: The half-width at a distance along, leaving turns aside.
    takes: {at: NM}
    value: >-
      interpolate(at, [splay_start, widest_at, narrowed_at(widest_at, greatest_half_width)],
      [turn_half_width if is_turning else start_half_width, greatest_half_width, full_half_width])

  handed_on_width(side):
    cite: Vol 1 275c
    says: How far the area of the first turn reaches to one side of the path, where it ends.
    takes: {side: number}
    let:
      cut: overlap(whole_turn_area, corridor(assumed_path, [turn_area_end - 20 ft, turn_area_end], [40 NM, 40 NM]))
    cases:
      - when: turn_area_end >= splay_end
        value: full_half_width
      - reading: >-
          The text has no area for a second turn. The area follows the path from the width that the first turn has
          reached, and is at its full width no later than it would have been.
        value: 40 NM - distance_to(position_on(assumed_path, turn_area_end, side * 40 NM), cut)

  settled_at(side):
    cite: Vol 1 275c
    says: Where that edge comes to the full width.
    takes: {side: number}
    value: max(splay_end, narrowed_at(turn_area_end, handed_on_width(side)))

  half_width(at, side):
    cite: Vol 1 273
    says: The distance from the path to the outer edge.
    takes: {at: NM, side: number}
    let:
      from_turn: interpolate(at, [turn_area_end, settled_at(side)], [handed_on_width(side), full_half_width])
    value: max(plain_half_width(at), from_turn) if is_turning else plain_half_width(at)

  secondary_full_at:
    cite: Vol 1 270
    says: Where the secondary areas have their full width. After late guidance they open no faster than the taper.
    value: splay_end if guided_from <= roll_out else max(splay_end, guided_from + full_secondary_width / taper)

  secondary_width(at):
    cite: Vol 1 270
    says: The width of each secondary area. There is none without guidance.
    takes: {at: NM}
    let:
      first_width: start_secondary_width if guided_from == 0 NM else 0 NM
    value: interpolate(at, [guided_from, secondary_full_at], [first_width, full_secondary_width])

  stations:
    cite: Vol 1 270
    says: The distances along at which an edge bends.
    let:
      bends: >-
        [0 NM, splay_end, widest_at, narrowed_at(widest_at, greatest_half_width), guided_from, secondary_full_at]
        + ([settled_at(1), settled_at(-1)] if is_turning else [])
      first_station: max(turn_area_end - 10 ft, 0 NM)
    value: >-
      sorted(s in distinct([clamp(b, first_station, flown_track.length) for b in bends + [flown_track.length]]) by s)

  along_path(secondary_part):
    cite: Vol 1 273
    says: The area along the path, with all (1) or none (0) of its secondary areas.
    takes: {secondary_part: number}
    let:
      left: '[half_width(s, -1) - (1 - secondary_part) * secondary_width(s) for s in stations]'
      right: '[half_width(s, 1) - (1 - secondary_part) * secondary_width(s) for s in stations]'
    cases:
      - when: flown_track.length > turn_area_end + 20 ft
        value: corridor(flown_track, stations, left, right)
      - value: nowhere()

  opening_wedge(secondary_part):
    cite: Vol 1 273
    says: Where a straight climb leaves the final at a slight angle, an arc closes the gap on the outside.
    takes: {secondary_part: number}
    let:
      change: flown_track.start_bearing - start_bearing
      radius: half_width(0 NM, 1) - (1 - secondary_part) * secondary_width(0 NM)
      first_side: start_bearing - 90 deg if change > 0 deg else flown_track.start_bearing + 90 deg
    cases:
      - when: is_turning or abs(change) < 0.01 deg or radius < 1 ft
        value: nowhere()
      - value: ring_sector(start_point, first_side - 0.1 deg, first_side + abs(change) + 0.1 deg, 0 NM, radius)

  later_turn_area(place, secondary_part):
    cite: Vol 1 275c
    says: What a turn on to a later leg adds, with all (1) or none (0) of the secondary areas after it.
    takes: {place: number, secondary_part: number}
    let:
      flown: path_after(place - 1)
      onward: path_after(place)
      next: item(route_legs, place)
      turn: leg_turn(flown, next)
      straight: leg_straight(flown, next)
      on_to_arc: straight.start_bearing - flown.end_bearing
      change: on_to_arc if next.path == "AF" else stretch(turn, 0 ft, turn.length / 4).end_bearing - flown.end_bearing
      angle: abs(on_to_arc) if next.path == "AF" else turn.length / flight_path_radius * 1 rad
      side: 1 if (change if abs(change) > 0.1 deg else bearing(flown.end, turn.end) - flown.end_bearing) > 0 deg else -1
      width: plain_half_width(flown.length)
      edges: '[-side, side] if angle > 90 deg and 2 * width > boundary_radius else [-side]'
      arcs: >-
        union(turn_by(position_on(flown, flown.length, s * width), flown.end_bearing, boundary_radius,
        "right" if side > 0 else "left", min(angle, 360 deg)) for s in edges)
      run: min(straight.length, boundary_radius if next.path == "AF" else max(splay_length - turn.length, 1 NM))
      end: flown.length + turn.length + run
      far_end: across(straight, run, plain_half_width(end) - (1 - secondary_part) * secondary_width(end))
      early_turn: position_on(flown, max(flown.length - 1 NM, 0 NM), side * plain_half_width(flown.length - 1 NM))
      short_cut: track_between(flown.end, onward.end)
      widths: '[plain_half_width(s) - secondary_width(s) for s in [flown.length, onward.length]]'
    cases:
      - when: angle <= greatest_straight_turn
        value: nowhere()
      - reading: >-
          The text draws only a first turn. A later one is drawn likewise from the width that the area has reached:
          arcs of radius R from its edges, point B a mile early, and tangents to the area 15 NM on or at the end of the
          line. The straight way to the end of the leg is protected too.
        value: >-
          union(hull(arcs, across(flown, flown.length, width), early_turn, far_end),
          corridor(short_cut, [0 NM, short_cut.length], widths))

  onward_area(secondary_part):
    cite: Vol 1 270
    says: All the area but section 1, with all (1) or none (0) of its secondary areas.
    takes: {secondary_part: number}
    let:
      turn: (turn_area if secondary_part > 0 else turn_primary_area) if is_turning else nowhere()
      has_no_fixed_path: any(ends_at_altitude(l) for l in route_legs)
      part: 1 if has_no_fixed_path else secondary_part
      later: '[later_turn_area(n, part) for n in steps(1, count(route_legs), 1) where n > 1]'
      drawn: union([turn, along_path(secondary_part), opening_wedge(secondary_part)] + later)
      whole: hull(union([turn_area if is_turning else nowhere(), along_path(1), opening_wedge(1)] + later))
    cases:
      - when: has_no_fixed_path
        reading: >-
          The text has no area for a second turn at an altitude, which may come anywhere on its leg. All the ground
          between the legs is taken as primary area.
        value: whole
      - value: drawn

  returns_over_final:
    cite: Vol 1 276b
    says: Whether the turn is of more than 90 deg.
    value: is_turning and turn_angle > 90 deg

  evaluation_area:
    cite: Vol 1 270
    says: The whole missed approach area.
    report: true
    draw: secondary
    let:
      whole: union(onward_area(1), if_applicable(section_1_area, nowhere()))
    value: whole if returns_over_final else without(whole, end_of_final)

  primary_area:
    cite: Vol 1 270
    says: Its primary area.
    report: true
    draw: area
    value: union(onward_area(0), if_applicable(section_1_area, nowhere()))

  end_line:
    cite: Vol 1 274c(1)
    says: The end of the segment, across the path at the clearance limit.
    let:
      at: flown_track.length
    value: >-
      track_between(position_on(flown_track, at, -half_width(at, -1)), position_on(flown_track, at, half_width(at, 1)))
