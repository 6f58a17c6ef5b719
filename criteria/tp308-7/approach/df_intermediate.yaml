# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 812: the intermediate segment of a DF approach, inbound to a facility off the airport.
study: approach
for: segment
when: phase == "intermediate" and type == "DF"
cite: Vol 1 812
extends: [corridor_areas, intermediate_clearance]

rules:
  centreline:
    cite: Vol 1 812a
    says: The course, from 10 NM before the facility or the earliest point of the leg's fix, whichever is first.
    reading: The paragraph gives the widths and makes no exception to 288b, so the area widens on beyond 10 NM.
    let:
      overhead: along(facility.position, leg.track)
      start: min(overhead - 10 NM, -leg.early_start) if leg == first(intermediate_legs) else -leg.early_start
    value: stretch(leg.track, start, leg.track.length)

  stations:
    cite: Vol 1 812a
    says: The two ends.
    value: '[0 NM, centreline.length]'

  shares:
    cite: Vol 1 812a
    says: How far each is from the facility, as a share of 10 NM.
    value: '[distance(position_on(centreline, s), facility.position) / 10 NM for s in stations]'

  primary_half_widths:
    cite: Vol 1 812a
    says: The primary area is 3.4 NM wide at the facility and 8 NM wide at 10 NM.
    value: '[(3.4 NM + (8 NM - 3.4 NM) * share) / 2 for share in shares]'

  secondary_widths:
    cite: Vol 1 812a
    says: The secondary area widens from nothing to 2 NM.
    value: '[2 NM * share for share in shares]'

checks:
  intermediate_is_needed:
    cite: Vol 1 812
    says: There is an intermediate segment only where the final starts over the facility.
    must: not is_inbound_to_airport
    else: With {facility} on the airport, a DF approach has no intermediate segment.
