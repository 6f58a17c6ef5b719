# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.1.4, 6.3.6 and 6.3.12: what the final asks of an RNP line of minima, whichever missed approach it has.
study: approach
module: rnp_line_limits
template: true

rules:
  own_rnp:
    cite: Vol 2 6.1.1b
    says: The RNP of the final, for this line of minima.
    report: true
    gives: NM
    value: line_rnp otherwise final_rnp

  line_is_aligned:
    cite: Vol 2 6.3.7
    says: The final is aligned with the runway, and turns only on RF legs.
    value: rnp_final_is_aligned and count(corners_on_final) == 0

  least_rnav_altitude:
    cite: Vol 2 6.3.12a
    says: The least DA over clear ground.
    value: least_rnp_da(own_rnp)

  altitude_for_rnav_final:
    cite: Vol 2 6.3.12b
    says: The highest DA that a leg of the final requires.
    gives: ft
    value: max(s.altitude_for_slope for s in rnp_final_segments(own_rnp))

  controlling_obstacle:
    cite: Vol 2 6.3.12b
    says: The obstacle that sets the DA or, if none does, comes nearest to the final surface.
    when: may_be_published
    report: true
    let:
      penetrated: highest(s in rnp_final_segments(own_rnp) where s.is_penetrated by so_far(s.altitude_for_slope))
      in_missed: section_1_obstacle_at(so_far(altitude_for_section_1))
      nearest: highest(s in rnp_final_segments(own_rnp) by so_far(s.greatest_penetration))
    cases:
      - when: so_far(altitude_for_section_1) > da_before_missed_approach
        cite: Vol 2 6.4.6b
        value: with_elevation(in_missed, assumed_top(in_missed))
      - value: if_applicable(penetrated, nearest).controlling_obstacle

  da_before_missed_approach:
    cite: Vol 2 6.3.12
    says: The DA that the final and the least height allow, on the data at hand.
    gives: ft
    value: rounded_altitude(so_far(max(altitude_for_rnav_final + decision_adjustment, altitude_for_least_height)))

  final_true_airspeed:
    cite: Vol 2 6.4.4d
    says: The category's true airspeed on final, at the DA.
    value: rnav_true_airspeed(rnav_indicated_airspeed("final", category, assessed_altitude), assessed_altitude)

checks:
  stated_da_is_on_the_final:
    cite: Vol 2 6.3.12
    says: The stated DA is reached after the PFAF.
    when: applies(stated_altitude)
    must: stated_altitude <= rnp_pfaf_altitude
    else: A DA of {stated_altitude} is above the {rnp_pfaf_altitude} of the PFAF.

  rollout_is_early_enough:
    cite: Vol 2 6.3.6
    says: The last turn ends high enough, and long enough before the DA.
    when: applies(rollout_range) and is_published
    let:
      least: >-
        least_rollout_range(published_altitude - runway.threshold_elevation, glidepath.crossing_height, glidepath.angle,
        final_true_airspeed, first_missed_rnp)
    must: rollout_range >= least
    else: The last turn ends {rollout_range} from the threshold, and must end {least} from it.

  rnp_visibility_is_a_mile:
    cite: Vol 2 6.1.4
    says: No visibility is below 1 SM.
    each: stated in [m for m in stated_entries where given(m.visibility)]
    must: stated.visibility >= 1 SM
    else: A visibility of {stated.visibility} is below the 1 SM of an RNP AR approach.
