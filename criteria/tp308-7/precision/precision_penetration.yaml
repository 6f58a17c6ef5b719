# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.2.2 and 3.4.3 to 3.8: one obstacle through the W, X or Y surface, and what would clear it.
study: approach
for: precision_penetration

rules:
  penetrating_obstacle:
    cite: Vol 3 3.8.5
    says: The obstacle, with the trees on it. One between the DA and the threshold is to be charted, marked and lit.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  adjusted_distance:
    cite: Annex E 1.2a
    says: Its distance from the threshold, at the nearest that its accuracy allows.
    gives: ft
    value: sloping_distance(intruder) - precision_sideways_doubt(intruder)

  adjusted_offset:
    cite: Annex E 1.2a
    says: Likewise its distance from the course.
    gives: ft
    value: max(abeam(intruder, precision_course) - precision_sideways_doubt(intruder), 0 ft)

  adjusted_height:
    cite: Vol 3 3.8.1
    says: The height h there.
    reading: Every obstacle that penetrates is adjusted for accuracy, and is moved both along and across the course.
    gives: ft
    value: >-
      assumed_top(intruder) + precision_upward_doubt(intruder) - runway.threshold_elevation
      - xy_surface_rise(distance_out(intruder) + precision_sideways_doubt(intruder), adjusted_offset)

  surface:
    cite: Vol 3 3.0
    says: The surface that it penetrates.
    report: true
    gives: one of W, X, Y
    cases:
      - when: adjusted_offset <= w_half_width(distance_out(intruder))
        cite: Vol 3 3.4.3
        value: '"W"'
      - when: adjusted_offset <= x_half_width(distance_out(intruder))
        cite: Vol 3 3.5.3
        value: '"X"'
      - cite: Vol 3 3.6.3
        value: '"Y"'

  penetration:
    cite: Vol 3 3.4.3
    says: By how much.
    report: true
    gives: ft
    value: with_trees(adjusted_height - w_surface_height(adjusted_distance, precision_slope_start, precision_run))

  charting_reason:
    cite: Vol 3 3.6.3e
    says: Why the designer judges that an obstacle in the Y surface need only be charted.
    when: surface == "Y" and has_own_id(intruder)
    report: true
    value: first(c in charted_obstacles where c.id == intruder.id otherwise false).reason

  is_charted:
    cite: Vol 3 3.6.3
    says: Whether there is such a judgement. Without one, a Y penetration is treated like any other.
    value: applies(charting_reason)

  is_excused:
    cite: Vol 3 App 1 2.0
    says: Whether it needs no remedy, because it is charted or is an acceptable aerodrome object.
    value: is_charted or is_accepted_in(intruder, "{surface}")

  adjusted_altitude:
    cite: Vol 3 3.8.4
    says: The DA that the final asks for it, which is the higher of the adjusted DA and the least for a penetrated surface.
    report: true
    gives: ft
    let:
      adjusted: >-
        runway.threshold_elevation + adjusted_da_height(adjusted_height, glidepath.crossing_height, glidepath.angle)
    value: with_trees(round_up(max(adjusted, precision_zone_elevation + least_hat_when_penetrated(glidepath.angle)), 1 ft))

  clearing_altitude:
    cite: Vol 3 3.9.1a(2)
    says: >-
      The DA that clears it. From the adjusted DA it can lie in section 1 of the missed approach, which then asks more.
    report: true
    gives: ft
    let:
      first_try: round_up(so_far(adjusted_altitude + da_adjustments), 1 ft)
      needed: with_trees(section_1_from(first_try).altitude_over(intruder))
    cases:
      - when: so_far(needed) < intercept_altitude
        value: needed
      - value: not_authorized("no DA below the glidepath intercept altitude clears it")

  clearing_angle:
    cite: Vol 3 3.2.2
    says: The glidepath that clears it, at the same crossing height.
    report: true
    gives: deg
    value: >-
      allowed_angle(settle(angle from glidepath.angle
      by min(round_up(max(angle, angle_over(so_far(adjusted_height), adjusted_distance, angle)), 0.01 deg),
      steeper_than_any)))

  clearing_crossing_height:
    cite: Vol 3 3.2.1
    says: The crossing height that clears it at the same angle, by shortening the level part of the surface.
    report: true
    gives: ft
    let:
      shift: precision_slope_start - (adjusted_distance - so_far(adjusted_height) * precision_run)
      needed: round_up((ground_intercept_distance + shift) * tan(glidepath.angle), 1 ft)
    cases:
      - when: type == "PAR"
        cite: Vol 1 10.1.3b
        value: not_authorized("the crossing height of a PAR is not adjusted for obstacles")
      - when: shift > w_level_length(ground_intercept_distance) or needed > greatest_crossing_height
        value: not_authorized("no crossing height lifts the surface so far")
      - value: needed

  clearing_displacement:
    cite: Vol 3 3.4.3
    says: How far to displace the threshold, at its present elevation, so that the surface passes over the obstacle.
    reading: The surfaces widen as they move, so the obstacle is taken to lose the rise of X and Y that this could cost.
    report: true
    gives: ft
    let:
      height: so_far(assumed_top(intruder)) + precision_upward_doubt(intruder) - runway.threshold_elevation
      outermost: distance_out(intruder) + precision_sideways_doubt(intruder)
    value: >-
      settle(moved_by from 0 ft by round_up((height - xy_surface_rise(outermost + moved_by, adjusted_offset))
      * precision_run + precision_slope_start - adjusted_distance, 10 ft))

checks:
  obstacle_is_under_the_final:
    cite: Vol 3 3.4.3
    says: An obstacle that is neither charted nor acceptable is removed or lowered where it can be.
    should: is_excused
    else: It is {so_far(penetration)} through the {surface} surface.
