# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1711c, 1712c and 1715: what each end of a segment adds to its straight area.
study: [approach, airway]
for: segment_end

rules:
  fix_error:
    cite: Vol 1 284
    says: How far the straight area reaches past the plotted fix.
    gives: NM
    value: 0 NM if is_cut_square else leg.route_fix_error(arrival, station)

  outside:
    cite: Vol 1 284
    says: That place, as a distance along the segment.
    gives: NM
    value: -fix_error if station == 0 NM else station + fix_error

  is_bend:
    cite: Vol 1 1713a
    says: Whether the course changes here.
    value: given(arriving) and abs(inward.start_bearing - arriving) > 0.01 deg

  is_turn:
    cite: Vol 1 1713b
    says: Whether aircraft turn on to the segment here, by more than the degree in which courses are published.
    reading: A turn lies past its fix, so its area belongs to the segment that is entered.
    value: is_entered and is_bend and abs(inward.start_bearing - arriving) > 1 deg

  end_area(half_width):
    cite: Vol 1 1711c
    says: An arc round the farthest place of the fix where the route ends, or the wedge of a bend.
    takes: {half_width: NM}
    gives: area
    cases:
      - when: is_terminus
        value: >-
          ring_sector(position_on(leg.track, outside), inward.start_bearing + 89 deg, inward.start_bearing - 89 deg,
          0 NM, half_width)
      - when: is_bend
        value: corner_area(arriving, inward, half_width)
      - value: nowhere()

  neighbour_station:
    cite: Vol 1 1715
    says: The fix, as a distance along the leg that joins the segment there.
    gives: NM
    value: neighbour.track.length if neighbour == arrival else 0 NM

  turning_area(radius):
    cite: Vol 1 1715
    says: The primary area of the turn.
    takes: {radius: NM}
    gives: area
    let:
      there: neighbour_station
      half_width: leg.route_half_width(station)
    cases:
      - when: arrival.ends_over_navaid
        cite: Vol 1 1715b
        says: Over a facility the fix is displaced by 2 NM each way.
        value: turn_area(arriving, inward, 2 NM, 2 NM, 0 deg, radius, half_width)
      - cite: Vol 1 1715a(1)
        says: Elsewhere the arcs start from the far corners of the fix displacement area.
        value: >-
          turn_area(arriving, inward, neighbour.route_fix_error(arrival, there),
          neighbour.splay_range(there) * tan(neighbour.primary_splay), neighbour.primary_splay, radius, half_width)

  turning_secondary:
    cite: Vol 1 1715a(2)
    says: The width of the secondary area round the turn, which is the wider of those that meet at the fix.
    gives: NM
    value: >-
      max(2 NM, leg.route_outer_width(station) - leg.route_half_width(station),
      neighbour.route_outer_width(neighbour_station) - neighbour.route_half_width(neighbour_station))
