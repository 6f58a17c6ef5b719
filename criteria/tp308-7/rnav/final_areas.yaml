# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.4 to 7.2.9 and 7.1.33c to f: the edges of an RNAV final, widened for a turn at the PFAF. LNAV/VNAV has
# the edges of LNAV, and LPV those of LP. A station is a distance along the course from the PFAF.
study: approach
for: procedure
module: rnav_final_areas
when: final_kind == "RNAV"

choices:
  final_shape: [LNAV, LP, HLPV]
  final_boundary: [primary, outer]

rules:
  turns_onto_final:
    cite: Vol 2 7.1.33c
    says: The turn at the PFAF from each leg that leads to it, positive to the right.
    gives: list of deg
    let:
      arrivals: >-
        [l for r in transitions + [final] for l in r.legs
        where l.is_flown and not l.is_reversal and (l.next_leg == first(final_legs) otherwise false)]
      turns: distinct([l.turn_at_end if rnav_is_a_turn(l.turn_at_end) else 0 deg for l in arrivals])
    cases:
      - when: count(arrivals) == 0
        value: '[0 deg]'
      - when: any(abs(t) > 45 deg for t in turns)
        value: not_assessed("the offset construction cannot be drawn for so great a turn at the PFAF")
      - value: turns

  final_turns_at_pfaf:
    cite: Vol 2 7.1.33c
    says: Whether any of them is a turn.
    value: any(t != 0 deg for t in turns_onto_final)

  final_fix_tolerance(final_shape):
    cite: Vol 2 2.1.8
    says: The along-track tolerance (ATT) on the final.
    value: rnav_along_track_tolerance("final") if final_shape == "LNAV" else rnav_along_track_tolerance("WAAS")

  aligned_final_width(final_shape, final_boundary, station):
    cite: Vol 2 7.2.6
    says: The distance from the course to one edge, without a turn at the PFAF.
    takes: {station: NM}
    gives: NM
    cases:
      - when: final_shape == "LP"
        cite: Vol 2 7.2.7
        value: >-
          lp_half_width(landing_point_station - station) if final_boundary == "primary"
          else lp_outer_half_width(landing_point_station - station)
      - value: chapter_half_width(station) + (0 NM if final_boundary == "primary" else chapter_secondary_width(station))

  aligned_final_bends(final_shape):
    cite: Vol 2 7.2.6
    says: The stations at which those edges bend.
    gives: list of NM
    value: >-
      final_width_changes if final_shape == "LNAV"
      else [landing_point_station - 50200 ft, landing_point_station - 200 ft]

  intermediate_edge_width(final_boundary):
    cite: Vol 2 7.1.33a
    says: The distance to that edge at line A, 2 NM before the PFAF.
    value: rnav_width_at_line_a(final_boundary == "outer")

  line_b_station(final_shape, final_boundary, turn):
    cite: Vol 2 7.1.33c
    says: >-
      Where that edge, inside a turn, meets line B, which crosses the intermediate course 1 NM past the PFAF. An edge
      that tapers is followed in three rounds, which end within a foot beyond the point.
    takes: {turn: deg}
    gives: NM
    value: >-
      fold(station from 1 NM over round in [1, 2, 3]
      by (1 NM + aligned_final_width(final_shape, final_boundary, station) * sin(abs(turn))) / cos(turn))

  width_inside_turn(final_shape, final_boundary, turn, station):
    cite: Vol 2 7.1.33c
    says: Step 3. Inside the turn, the edge runs straight from line A to line B.
    takes: {turn: deg, station: NM}
    gives: NM
    let:
      full: intermediate_edge_width(final_boundary)
      a_station: full * sin(abs(turn)) - 2 NM * cos(turn)
      a_width: full * cos(turn) + 2 NM * sin(abs(turn))
      b_station: line_b_station(final_shape, final_boundary, turn)
      b_width: aligned_final_width(final_shape, final_boundary, b_station)
    value: interpolate(station, [a_station, b_station], [a_width, b_width]) if station < b_station else 0 NM

  outside_arc_radius(final_boundary):
    cite: Vol 2 7.1.33c
    says: Step 4. The radius of the LNAV arc round the PFAF, outside the turn.
    value: rnav_radius_round_pfaf(final_boundary == "outer")

  width_outside_turn(final_shape, final_boundary, station):
    cite: Vol 2 7.1.33c
    says: Outside the turn, an LNAV edge leaves its arc at 30 degrees to the course. An LP edge bends abeam the PFAF.
    reading: The arc is squared off, and the area is never narrower than it is without a turn.
    takes: {station: NM}
    gives: NM
    let:
      radius: outside_arc_radius(final_boundary)
      at_pfaf: aligned_final_width(final_shape, final_boundary, 0 NM)
    cases:
      - when: final_shape == "LNAV"
        value: min(radius, radius / cos(30 deg) - station * tan(30 deg))
      - when: station < 0 NM
        cite: Vol 2 7.1.33e
        value: interpolate(station, [-2 NM, 0 NM], [intermediate_edge_width(final_boundary), at_pfaf])
      - value: 0 NM

  bends_outside_turn(final_boundary):
    cite: Vol 2 7.1.33c
    says: The stations at which that LNAV edge bends, or crosses the edge without a turn.
    gives: list of NM
    let:
      radius: outside_arc_radius(final_boundary)
      at_pfaf: aligned_final_width("LNAV", final_boundary, 0 NM)
      at_line_b: aligned_final_width("LNAV", final_boundary, 1 NM)
      taper: (at_pfaf - at_line_b) / 1 NM
    value: >-
      [radius * tan(15 deg), (at_pfaf - radius) / taper, (radius / cos(30 deg) - at_pfaf) / (tan(30 deg) - taper),
      (radius / cos(30 deg) - at_line_b) / tan(30 deg)]

  final_side_width(final_shape, final_boundary, side, station):
    cite: Vol 2 7.2.6
    says: The distance to one edge on one side of the course, with every turn allowed for.
    takes: {side: left_or_right, station: NM}
    gives: NM
    value: >-
      max([aligned_final_width(final_shape, final_boundary, station)]
      + [width_inside_turn(final_shape, final_boundary, t, station) if (t > 0 deg) == (side == "right")
      else width_outside_turn(final_shape, final_boundary, station) for t in turns_onto_final where t != 0 deg])

  rnav_final_edge(final_shape, final_boundary):
    cite: Vol 2 7.2.6
    says: One edge on both sides, given at each station where it may bend.
    gives: final_edge
    let:
      turns: '[t for t in turns_onto_final where t != 0 deg]'
      own: aligned_final_bends(final_shape)
      at_line_a: '[intermediate_edge_width(final_boundary) * sin(abs(t)) - 2 NM * cos(t) for t in turns]'
      at_line_b: '[line_b_station(final_shape, final_boundary, t) for t in turns]'
      outside: bends_outside_turn(final_boundary) if final_shape == "LNAV" else [-2 NM, 0 NM]
      bends: sorted(s in distinct(own + at_line_a + at_line_b + (outside if final_turns_at_pfaf else [])) by s)
    value: >-
      final_edge(stations = bends,
      left = [final_side_width(final_shape, final_boundary, "left", s) for s in bends],
      right = [final_side_width(final_shape, final_boundary, "right", s) for s in bends])

  final_area_between(final_edge, start, end):
    cite: Vol 2 7.2.6
    says: The ground inside an edge, between two stations.
    takes: {start: NM, end: NM}
    gives: area
    let:
      bends: '[start] + [s for s in final_edge.stations where start + 1 ft < s < end - 1 ft] + [end]'
    value: >-
      corridor(stretch(final_course_line, start, end), [s - start for s in bends],
      [interpolate(s, final_edge.stations, final_edge.left) for s in bends],
      [interpolate(s, final_edge.stations, final_edge.right) for s in bends])

  final_area_from_pfaf(final_shape, final_boundary, end):
    cite: Vol 2 7.1.33d
    says: The area from ATT before the PFAF or, with a turn there, from ATT before the bisector of the turn.
    takes: {end: NM}
    gives: area
    let:
      edge: rnav_final_edge(final_shape, final_boundary)
      early: final_fix_tolerance(final_shape)
      uncut: final_area_between(edge, -2 NM, end)
      course: bearing_on(final_course_line, 0 NM)
    cases:
      - when: final_turns_at_pfaf
        value: >-
          union(side_of(uncut, position_on(final_course_line, -early / cos(t / 2)), course - t / 2 + 90 deg, "left")
          for t in turns_onto_final)
      - value: final_area_between(edge, -early, end)

  past_pfaf_bisector(final_shape, position):
    cite: Vol 2 7.2.11b(vii)
    says: How far past the start of that area a position lies, measured parallel to the course.
    gives: ft
    value: >-
      max(along_final(position) + final_fix_tolerance(final_shape) / cos(t / 2)
      - right_of(position, final_course_line) * tan(t / 2) for t in turns_onto_final)

  beyond_final_edge(final_edge, position):
    cite: Vol 2 7.2.10b
    says: How far outside an edge a position lies, at right angles to the course. Inside, it is negative.
    gives: ft
    let:
      station: along_final(position)
      to_right: right_of(position, final_course_line)
      left: interpolate(station, final_edge.stations, final_edge.left)
    cases:
      - when: final_turns_at_pfaf
        value: max(to_right - interpolate(station, final_edge.stations, final_edge.right), -to_right - left)
      - value: abeam(position, final_course_line) - left
