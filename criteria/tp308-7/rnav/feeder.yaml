# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.15 to 7.1.19: feeder routes.
study: approach
module: rnav_feeder
for: segment
when: phase == "feeder" and ((type == "RNAV" and leg.rnav_is_fixed_track) or joins_by_rnav)
cite: Vol 2 7.1.17
extends: [rnav_segment_areas, rnav_segment_checks, rnav_feeder_entry, level_segment]

rules:
  turns_from_airways:
    cite: Vol 2 7.1.17
    says: The turns on to the first leg, where its fix is on an airway.
    reading: >-
      The reference to chapter 2 finds no construction there. The turns of 7.1.9 and 7.1.10 are drawn, at the en route
      width.
    gives: list of en_route_turn
    let:
      entry: leg.previous_leg
    cases:
      - when: entry.path != "IF"
        value: '[]'
      - when: given(entry.airway_courses)
        value: '[turn_from_course(c) for c in entry.airway_courses where rnav_is_a_turn(leg.track.start_bearing - c)]'
      - assumes: A feeder route that gives no airway courses is drawn without a turn, and checked for every one.
        value: '[]'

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
  turn_from_airway_is_allowed:
    cite: Vol 2 7.1.17
    says: A turn from an airway has the limits of any other, and its area ends on the leg.
    each: bend in turns_from_airways
    let:
      limit: 70 deg if bend.height >= 19500 ft else 90 deg
    must: abs(bend.change) <= limit + 0.03 deg and bend.reach <= leg.track.length
    else: >-
      The turn from the airway is {abs(bend.change)}, and the limit is {limit}. Its area must also end within the leg's
      {leg.track.length}.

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

  feeder_is_not_below_the_iaf:
    cite: Vol 2 7.1.18
    says: The altitude is not below that of the initial approach fix.
    when: given(stated_altitude)
    let:
      at_iaf: max(l.altitude for l in leg.legs_ahead where "IAF" in l.role and given(l.altitude))
    must: stated_altitude >= at_iaf
    else: "{stated_altitude} is below the {at_iaf} of the initial approach fix."
