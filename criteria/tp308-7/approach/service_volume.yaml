# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 211. A feeder route is checked under 220.
study: approach
for: segment
when: phase != "feeder" and type not in ["RNAV", "RNP"] and not leg.is_heading

checks:
  segment_is_within_service_range:
    cite: Vol 1 211
    says: A guided segment stays within the service volume of its navaid, where the study gives that a service_range.
    when: >-
      given(leg.navaid.service_range)
      or (not given(leg.navaid) and leg.route == final and given(facility.service_range))
    let:
      station: leg.navaid otherwise facility
      places: >-
        [leg.fix.position, leg.turn_limit] if leg.path == "PI"
        else [position_on(leg.track, leg.track.length * n / 20) for n in steps(0, 20, 1)]
      farthest: max(distance(station.position, p) for p in places)
    should: farthest <= station.service_range
    else: The segment uses {station} out to {farthest}, and its service range is {station.service_range}.
