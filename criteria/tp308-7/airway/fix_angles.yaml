# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1760 to 1762: the angle between the courses that form an en route fix.
study: airway
for: segment

rules:
  least_vhf_divergence(range):
    cite: Vol 1 1761a
    says: The least angle between two VHF radials.
    takes: {range: NM}
    gives: deg
    table:
      rows_by: range
      rows:
        up to 30 NM: 30 deg
        above 30 NM to 45 NM: 30 deg + (range - 30 NM) * 1 deg / 1 NM
        above 45 NM: 45 deg + (range - 45 NM) * 0.5 deg / 1 NM
    examples:
      - {printed: true, given: {range: 51 NM}, expect: 48.0 deg}
      - {given: {range: 40 NM}, expect: 40.0 deg}

  least_lf_divergence(range):
    cite: Vol 1 1762a
    says: The least angle where a bearing is LF.
    takes: {range: NM}
    gives: deg
    value: 45 deg + max(range - 30 NM, 0 NM) * 1 deg / 1 NM
    examples: [{printed: true, given: {range: 51 NM}, expect: 66.0 deg}]

checks:
  fix_courses_diverge_enough:
    cite: Vol 1 1760
    says: The courses that form a fix cross at a wide enough angle for the governing facility, and 45 degrees for a hold.
    each: e in [e for e in route_ends where given(e.arrival.crossing_navaid) and not e.arrival.ends_over_navaid]
    let:
      place: e.arrival.fix.position
      flown: leg.navaid_guiding_at(e.station)
      crossing: e.arrival.crossing_navaid
      governing: >-
        max(distance(place, crossing.position), distance(place, flown.position) if e.arrival.crossing_airway else 0 NM)
      by_range: >-
        least_lf_divergence(0 NM if e.arrival.over_water_report else governing)
        if any(station.type in ["NDB", "NDB/DME"] for station in [flown, crossing]) else least_vhf_divergence(governing)
      least: max(by_range, 45 deg if any(h.fix == e.arrival.fix for h in holds) else 0 deg)
      angle: divergence(place, flown.position, crossing.position)
    must: angle >= least
    else: The courses at {e.arrival.fix} diverge by {angle}, and {least} is needed.
