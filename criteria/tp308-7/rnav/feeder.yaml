# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.15 to 7.1.19: feeder routes.
study: approach
module: rnav_feeder
for: segment
when: phase == "feeder" and ((type == "RNAV" and leg.rnav_is_fixed_track) or joins_by_rnav)
cite: Vol 2 7.1.17
extends: [rnav_segment_areas, rnav_segment_checks, rnav_feeder_entry, level_segment]

rules:
  primary_area:
    replaces: true
    cite: Vol 2 7.1.17
    says: The ground over which the full clearance applies.
    report: true
    value: union([area_with_turns(false)] + [t.outbound_area(false) for t in turns_from_airways])

  evaluation_area:
    replaces: true
    cite: Vol 2 7.1.17
    says: The primary area together with the secondary areas.
    report: true
    value: union([area_with_turns(true)] + [t.outbound_area(true) for t in turns_from_airways])

  secondary_share(obstacle):
    replaces: true
    cite: Vol 2 7.1.17
    says: The greatest share of the secondary clearance that the leg or any turn gives.
    value: max([share_with_turns(obstacle)] + [t.share_in_turn(obstacle) for t in turns_from_airways])

  adjustments:
    cite: Vol 1 323b
    says: What is added for precipitous terrain.
    report: true
    value: leg.precipitous_addition

  primary_clearance(obstacle):
    cite: Vol 2 7.1.18
    says: The clearance in the primary area, which is 1,500 or 2,000 ft in a mountainous region.
    value: 1000 ft + en_route_mountain_addition(obstacle) + adjustments

  secondary_clearance(obstacle):
    cite: Vol 1 1721
    says: The part of the clearance that tapers across the secondary area.
    value: 500 ft + adjustments

  clearance(obstacle):
    replaces: true
    cite: Vol 2 7.1.18
    says: The clearance over an obstacle.
    cases:
      - when: inside(obstacle, primary_area)
        value: primary_clearance(obstacle)
      - reading: No secondary clearance is given. It is that of an airway, where the mountain addition does not taper.
        value: secondary_clearance(obstacle) * secondary_share(obstacle) + en_route_mountain_addition(obstacle)

  altitude_increment:
    cite: Vol 1 231
    says: Altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b
    says: The row of the accuracy standards.
    value: '"initial"'

  greatest_gradient:
    cite: Vol 2 7.1.19a
    says: The steepest descent allowed.
    value: leg.rnav_greatest_initial_gradient

  optimum_gradient:
    cite: Vol 2 7.1.19a
    says: The optimum descent.
    value: leg.rnav_optimum_initial_gradient

checks:
  turn_is_allowed:
    cite: Vol 2 7.1.15
    says: The course changes by no more than 90 degrees, or 70 degrees from FL195.
    when: leg.rnav_turns
    let:
      limit: 70 deg if turn_altitude >= 19500 ft else 90 deg
    must: abs(leg.rnav_course_change) <= limit + 0.03 deg
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}, and the limit is {limit}.

  turn_is_preferred:
    cite: Vol 2 7.1.15
    says: A change of no more than 70 degrees is preferred.
    when: leg.rnav_turns
    should: abs(leg.rnav_course_change) <= 70 deg
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}. Up to 70 deg is preferred.

  leg_is_not_too_long:
    cite: Vol 2 7.1.16
    says: A leg is at most 500 miles long.
    must: leg.track.length <= 500 NM
    else: The leg is {leg.track.length} long, and the limit is 500 NM.
