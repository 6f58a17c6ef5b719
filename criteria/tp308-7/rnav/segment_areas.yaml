# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 2.1.8 and 7.1.2 to 7.1.11: the area of one leg before the final, with its share of the turns near it.
study: approach
module: rnav_segment_areas
template: true

rules:
  start_tolerance:
    cite: Vol 2 2.1.8
    says: The area starts this far before the leg's first fix.
    value: leg.rnav_tolerance_at(leg.start_position)

  centreline:
    cite: Vol 2 2.1.7a
    says: The geodesic or the arc. Boundaries are measured square to it.
    gives: track
    value: leg.track

  width_changes:
    cite: Vol 2 7.1.3
    says: The stations at which a boundary bends.
    value: leg.rnav_taper_stations

  stations:
    cite: Vol 2 2.1.8
    says: The area runs from the ATT before the first fix to the ATT past the last.
    let:
      end: leg.track.length + leg.rnav_end_tolerance
    value: >-
      [-start_tolerance] + sorted(s in width_changes where -start_tolerance + 1 ft < s < end - 1 ft by s) + [end]

  half_width_at(station):
    cite: Vol 2 7.1.2a
    says: The primary half-width.
    takes: {station: NM}
    value: leg.rnav_half_width_at(station)

  secondary_width_at(station):
    cite: Vol 2 7.1.2a
    says: The secondary width.
    takes: {station: NM}
    value: leg.rnav_secondary_width_at(station)

  widths(outer):
    cite: Vol 2 7.1.2a
    says: The distance to the primary boundary, or to the outer one, at each station.
    takes: {outer: boolean}
    value: '[half_width_at(s) + (secondary_width_at(s) if outer else 0 NM) for s in stations]'

  centrelines:
    cite: Vol 2 7.1.11a
    says: Where an RF leg adjoins, the ATT is also laid off along that neighbour.
    gives: list of track
    let:
      before_arcs: '[l for l in leg.arriving_legs where l.is_flown and l.path == "RF"]'
      arc_follows: if_applicable(leg.next_flown_leg.path == "RF", false)
      own: joined(leg.track, leg.next_flown_leg.track) if arc_follows else centreline
    value: >-
      [stretch(own, -start_tolerance, last(stations))]
      + [joined(stretch(l.track, l.track.length - start_tolerance, l.track.length), stretch(own, 0 NM, last(stations)))
      for l in before_arcs]

  turns_behind:
    cite: Vol 2 7.1.10
    says: The earlier legs whose turns reach this one. A wide turn can reach past a short leg.
    gives: list of leg
    value: >-
      [l for l in approach_legs where leg in l.legs_ahead and l.rnav_turns
      and distance(l.end_position, leg.start_position) < l.rnav_turn_reach + start_tolerance]

  turns_ahead:
    cite: Vol 2 7.1.10
    says: This leg and the later ones, where their fly-by turns start abeam it.
    gives: list of leg
    value: >-
      [l for l in [leg] + leg.legs_ahead where not l.is_reversal and not l.rnav_flies_over and l.rnav_turns
      and distance(l.end_position, leg.end_position) < l.rnav_turn_reach + leg.rnav_end_tolerance]

  from_start(area):
    cite: Vol 2 2.1.8
    says: The part of an area from the ATT before the leg.
    value: past_line(area, leg.start_position, leg.track.start_bearing, -start_tolerance)

  up_to_end(area):
    cite: Vol 2 2.1.8
    says: The part of an area up to the ATT past the leg.
    value: short_of_line(area, leg.end_position, leg.track.end_bearing, leg.rnav_end_tolerance)

  share_of_turn_behind(earlier, outer):
    cite: Vol 2 2.1.8
    says: The part of an earlier turn that is evaluated with this leg.
    reading: >-
      The figures that divide a fly-by turn are lost. Each leg takes its side of the bisector and the ATT beyond, as
      7.1.33d does at the PFAF.
    takes: {earlier: leg, outer: boolean}
    gives: area
    let:
      whole: earlier.rnav_turn_for_outbound(outer)
      mean_course: earlier.rnav_inbound_course + earlier.rnav_course_change / 2
      outbound: >-
        whole if earlier.rnav_flies_over
        else past_line(whole, earlier.end_position, mean_course, -earlier.rnav_end_tolerance)
      begun: outbound if earlier.next_flown_leg == leg else from_start(outbound)
    value: begun if leg.path == "RF" or abs(leg.rnav_course_change) > 10 deg else up_to_end(begun)

  share_of_turn_ahead(later, outer):
    cite: Vol 2 2.1.8
    says: The part of a later turn that is evaluated with this leg.
    takes: {later: leg, outer: boolean}
    gives: area
    let:
      mean_course: later.rnav_inbound_course + later.rnav_course_change / 2
      inbound: >-
        short_of_line(later.rnav_turn_for_inbound(outer), later.end_position, mean_course, later.rnav_end_tolerance)
      ended: inbound if later == leg else up_to_end(inbound)
      starts_in_a_turn: any(abs(l.rnav_course_change) > 10 deg for l in leg.arriving_legs where l.is_flown)
    value: ended if leg.path == "RF" or starts_in_a_turn else from_start(ended)

  area_with_turns(outer):
    cite: Vol 2 7.1.2a
    says: The leg's own area and its shares of the turns.
    takes: {outer: boolean}
    gives: area
    let:
      own: '[corridor(line, [s + start_tolerance for s in stations], widths(outer)) for line in centrelines]'
    value: >-
      union(own + [share_of_turn_behind(l, outer) for l in turns_behind]
      + [share_of_turn_ahead(l, outer) for l in turns_ahead]
      + [a for l in [leg] + turns_behind for a in l.rnav_inside_corners])

  primary_area:
    cite: Vol 2 7.1.2a
    says: The ground over which the full clearance applies.
    report: true
    value: area_with_turns(false)

  evaluation_area:
    cite: Vol 2 7.1.2a
    says: The primary area together with the secondary areas.
    report: true
    value: area_with_turns(true)

  share_beside(obstacle, line):
    cite: Vol 2 7.1.28b
    says: The share of the secondary area that lies outside an obstacle, measured square to a centreline.
    takes: {line: track}
    let:
      station: along(obstacle, line) - start_tolerance
      half_width: interpolate(station, stations, widths(false))
      width: interpolate(station, stations, [secondary_width_at(s) for s in stations])
    value: 1 - (abeam(obstacle, line) - half_width) / width

  share_with_turns(obstacle):
    cite: Vol 2 7.1.28b
    says: The greatest share that the leg or a turn gives. In a turn it is measured square to the primary boundary.
    reading: >-
      Along the tangent of 7.1.33b the secondary area narrows, and the clearance still tapers over its full width.
    let:
      beside: '[share_beside(obstacle, line) for line in centrelines]'
      behind: >-
        [1 - distance_to(obstacle, l.rnav_turn_for_outbound(false)) / l.rnav_turn_margin(true) for l in turns_behind]
      ahead: >-
        [1 - distance_to(obstacle, l.rnav_turn_for_inbound(false)) / l.rnav_turn_margin(true) for l in turns_ahead]
      in_corners: >-
        [1 - distance_to(obstacle, a) / l.rnav_turn_margin(true) for l in [leg] + turns_behind
        for a in l.rnav_inside_corners]
    value: clamp(max(beside + behind + ahead + in_corners), 0, 1)

  secondary_share(obstacle):
    cite: Vol 2 7.1.28b
    says: The share of the secondary clearance that applies, from 1 at the inner edge to 0 at the outer.
    value: share_with_turns(obstacle)
