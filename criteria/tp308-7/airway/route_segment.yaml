# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, chapter 17: the minimum obstacle clearance altitude of a segment. A module that extends this gives
# `route_ends`.
study: [approach, airway]
template: true
extends: protected_airspace

rules:
  is_assessed:
    cite: Vol 1 1719
    says: Criteria for this subject exist.
    value: "true"

  has_turn:
    cite: Vol 1 1713a
    says: Whether a turn leads on to the segment.
    value: any(e.is_turn for e in route_ends)

  turning_band(height):
    cite: Vol 1 1713d
    says: The lowest altitude with the same radius of turn.
    takes: {height: ft}
    value: 0 ft if not has_turn else max(floor for floor in [0 ft, 10000 ft, 18000 ft] where floor <= max(height, 0 ft))

  airspace_for(band):
    cite: Vol 1 1713d
    says: The segment's airspace with the turns of one band.
    takes: {band: ft}
    value: route_airspace(turning_altitude = band)

  protected:
    cite: Vol 1 1713d
    says: The airspace for the stated altitudes on either side of its turns, or for a higher one that obstacles need.
    let:
      stated: max([leg.altitude otherwise 0 ft] + [e.neighbour.altitude otherwise 0 ft for e in route_ends where e.is_turn])
    value: >-
      airspace_for(settle(band from turning_band(stated)
      by max(band, turning_band(so_far(airspace_for(band).minimum_altitude))) if has_turn else band))

  primary_area: {replaces: true, cite: Vol 1 1711}
  evaluation_area: {replaces: true, cite: Vol 1 1712}
  controlling_obstacle: {replaces: true, cite: Vol 1 1720}
  controlling_clearance: {replaces: true, cite: Vol 1 1720}
  unrounded_altitude: {replaces: true, cite: Vol 1 1720}

  minimum_altitude:
    cite: Vol 1 1721
    says: The minimum obstacle clearance altitude (MOCA).
    report: true
    minimum: true
    draw: label
    gives: ft
    value: protected.minimum_altitude

checks:
  altitude_is_high_enough: {replaces: true, cite: Vol 1 1720}

  route_has_course_guidance:
    cite: Vol 1 1711a
    says: What guides a route is a navaid that gives courses. Its type decides between the VHF and the LF areas.
    each: station in leg.guiding_navaids
    must: station.type not in ["waypoint", "intersection", "DME", "marker", "runway"]
    else: "{station} guides this leg, but its type is {station.type}. Give the type of the navaid."

  changeover_lies_between_the_navaids:
    cite: Vol 1 1716
    says: A stated changeover point lies between two navaids that guide the route.
    when: given(leg.changeover)
    must: leg.changes_over and leg.changeover < leg.length_between_navaids
    else: The changeover point at {leg.changeover} does not lie between two navaids that guide this leg.
