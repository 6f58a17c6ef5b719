# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.2: what the feeder, initial and intermediate segments share. A module that extends this also extends a
# level surface, and gives `primary_clearance(obstacle)`, `greatest_gradient` and `optimum_gradient`.
study: approach
module: rnp_terminal_segment
template: true
extends: rnav_segment_checks

rules:
  segment_rnp:
    cite: Vol 2 6.2.3
    says: The RNP of the leg.
    report: true
    value: leg.rnp_value

  primary_area:
    cite: Vol 2 6.2.3
    says: The ground over which the full clearance applies.
    report: true
    value: leg.rnp_area

  evaluation_area:
    cite: Vol 2 6.1.1b
    says: The same, since there is no secondary area.
    report: true
    draw: nothing
    value: primary_area

  secondary_share(obstacle):
    cite: Vol 2 6.1.1b
    says: Nothing tapers. An obstacle that its accuracy moves over the edge keeps the full clearance.
    value: "1"

  widths(outer):
    cite: Vol 2 6.2.10
    says: The half-width, which the radius of an RF leg must reach.
    takes: {outer: boolean}
    value: '[rnp_half_width(segment_rnp)]'

  least_length:
    replaces: true
    cite: Vol 2 6.2.4a
    says: The length that the RNP and the turns at both ends need, from whichever leg it is entered.
    report: true
    gives: NM
    let:
      next_radius: leg.rnav_radius_for_length
      next_angle: leg.rnav_course_change
    cases:
      - when: leg.path == "RF"
        cite: Vol 2 6.2.4b
        value: 2 * segment_rnp
      - value: >-
          max([least_rnp_leg_after_fly_by(0 NM, 0 deg, next_radius, next_angle, segment_rnp)]
          + [least_rnp_leg_after_fly_by(l.rnav_radius_for_length, l.rnav_course_change, next_radius, next_angle,
          segment_rnp) for l in flown_legs_before])

  descent_gradient:
    replaces: true
    cite: Vol 2 6.2.6a
    says: The descent along the track, from the highest altitude at which the leg may begin.
    report: true
    gives: ft/NM
    value: leg.rnav_gradient

checks:
  turn_is_allowed:
    cite: Vol 2 6.2.9a
    says: A fly-by turn is at most 90 degrees, or 70 degrees above FL195.
    when: leg.rnav_turns
    must: abs(leg.rnav_course_change) <= rnp_greatest_turn(turn_altitude)
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}. So sharp a turn needs an RF leg.
