# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1713 and 1714c: turns on to a segment from the other routes that pass its fixes.
study: airway
for: segment

rules:
  junctions_at(segment_end):
    cite: Vol 1 1713a
    says: Each leg of another route that reaches the fix at one end, flown towards that fix.
    gives: list of segment_end
    let:
      others: '[l for r in routes where r != leg.route for l in r.legs where l.is_flown]'
      place: segment_end.arrival.fix
    value: >-
      [segment_end(arrival = l, station = segment_end.station, inward = segment_end.inward, neighbour = l,
      arriving = l.track.end_bearing) for l in others where l.fix == place]
      + [segment_end(arrival = l.previous_leg, station = segment_end.station, inward = segment_end.inward, neighbour = l,
      arriving = l.track.start_bearing + 180 deg) for l in others where l.previous_leg.fix == place]

  junctions:
    cite: Vol 1 1713a
    says: Those from which aircraft turn on to the segment. A leg that lies along the segment itself is left out.
    gives: list of segment_end
    value: >-
      [j for e in route_ends for j in junctions_at(e)
      where j.is_turn and abs(j.inward.start_bearing - j.arriving) < 179 deg]

  joining_area(radius):
    cite: Vol 1 1715
    says: The primary areas of those turns.
    takes: {radius: NM}
    gives: area
    value: union(j.turning_area(radius) for j in junctions)

  joining_secondary:
    cite: Vol 1 1715a(2)
    says: The width of the secondary area round them.
    gives: NM
    value: max(j.turning_secondary for j in junctions)

  joining_need(band):
    cite: Vol 1 1713d
    says: The altitude that clears the segment together with those turns, at the radius of one band.
    takes: {band: ft}
    gives: ft
    value: route_airspace(turning_altitude = band, with_joining = true).minimum_altitude

  minimum_joining_altitude:
    cite: Vol 1 1714c
    says: The minimum turning altitude for those turns. A wider band counts where it needs more than it begins at.
    when: count(junctions) > 0
    report: true
    minimum: true
    gives: ft
    let:
      flown: '[leg] + [j.neighbour for j in junctions]'
      top: max(max(l.highest_altitude otherwise 17999 ft, l.altitude otherwise 0 ft) for l in flown)
      wider: >-
        [joining_need(band) for band in [10000 ft, 18000 ft]
        where band <= max(top, so_far(joining_need(10000 ft))) and joining_need(band) > band]
    cases:
      - when: leg.route.rnav or any(j.neighbour.route.rnav for j in junctions)
        value: not_assessed("a turn between an RNAV route and another route is not assessed; write it as one route")
      - value: max([joining_need(0 ft)] + wider)

  joined_from:
    cite: Vol 1 1713a
    says: The routes from which a turn on to the segment is assessed.
    assumes: Aircraft turn on to a segment only from the routes that the study lists.
    report: true
    value: join(distinct(["{j.neighbour.route}" for j in junctions]), ", ") if count(junctions) > 0 else "none"

checks:
  turns_from_other_routes_are_clear:
    cite: Vol 1 1714c
    says: The MEA, or else a minimum turning altitude, clears the turns from other routes.
    when: count(junctions) > 0
    let:
      lowest: max(leg.altitude otherwise minimum_en_route_altitude, leg.turn_altitude otherwise 0 ft)
    must: lowest >= minimum_joining_altitude
    else: Turns from {joined_from} need a minimum turning altitude of {minimum_joining_altitude}.
