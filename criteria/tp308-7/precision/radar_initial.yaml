# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 10.1.1a(2): a feeder route or an initial segment of a PAR approach that is flown by radar.
study: approach
for: segment
when: phase in ["feeder", "initial"] and leg.is_radar_route
cite: Vol 1 10.1.1a(2)
extends: [radar_route_area, initial_clearance, initial_descent]

rules:
  primary_clearance(obstacle):
    replaces: true
    cite: Vol 1 10.1.1a(2)(c)
    says: The clearance of chapter 2. A feeder route takes the en route addition in the mountains.
    value: 1000 ft + leg.precipitous_addition + (en_route_mountain_addition(obstacle) if phase == "feeder" else 0 ft)

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 1 10.1.1a(2)(c)
    says: A post on the edge takes it too.
    value: primary_clearance(obstacle)

checks:
  radar_turn_is_not_too_sharp:
    cite: Vol 1 10.1.1a(2)(a)
    says: The course changes by at most 90 deg.
    let:
      change: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing)
    must: round_nearest(change, 1 deg) <= 90 deg
    else: The course changes by {change} at the end of the leg, and the limit is 90 deg.
