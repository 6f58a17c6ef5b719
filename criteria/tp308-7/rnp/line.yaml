# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.6, 6.3.12 and 6.4.6: the RNP line of minima. Chapter 6 calls the whole missed approach section 1.
study: approach
module: rnp_line
for: line_of_minima
when: line == "RNP" and type == "RNP"
cite: Vol 2 6.3.12
extends: rnav_line
drops:
  [section_1_raw_obstacle, rnav_section_1_from, section_1, primary_area, evaluation_area, surface_elevation]

rules:
  own_rnp:
    cite: Vol 2 6.1.1b
    says: The RNP of the final, for this line of minima.
    report: true
    gives: NM
    value: line_rnp otherwise final_rnp

  missed_from(da):
    cite: Vol 2 6.4.1b
    says: The line's missed approach from a DA.
    takes: {da: ft}
    gives: missed_approach_segment
    value: rnp_missed_from(da, own_rnp)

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
      nearest: highest(s in rnp_final_segments(own_rnp) by so_far(s.greatest_penetration))
    cases:
      - when: so_far(altitude_for_section_1) > da_before_missed_approach
        cite: Vol 2 6.4.6b
        value: missed_from(so_far(altitude_for_section_1)).surface_obstacle
      - value: if_applicable(penetrated, nearest).controlling_obstacle

  da_before_missed_approach:
    cite: Vol 2 6.3.12
    says: The DA that the final and the least height allow, on the data at hand.
    gives: ft
    value: rounded_altitude(so_far(max(altitude_for_rnav_final + decision_adjustment, altitude_for_least_height)))

  is_within_the_final(altitude):
    replaces: true
    cite: Vol 2 6.3.12
    says: Whether the DA point lies after the PFAF.
    takes: {altitude: ft}
    value: missed_from(so_far(altitude)).da_station >= 0 NM

  section_1_obstacle_at(start):
    replaces: true
    cite: Vol 2 6.4.5a
    says: The obstacle that comes highest against the missed approach surface from a DA.
    takes: {start: ft}
    value: missed_from(start).worst_obstacle

  section_1_penetration_at(start):
    replaces: true
    cite: Vol 2 6.4.5a
    says: Its penetration. Below the surface, this is negative.
    takes: {start: ft}
    gives: ft
    value: missed_from(start).greatest_penetration

  raise_for(start):
    cite: Vol 2 6.4.6b
    says: What that penetration adds to the DA.
    takes: {start: ft}
    value: missed_from(start).height_adjustment

  altitude_for_missed_section_2:
    cite: Vol 2 6.4.1b
    says: An RNP AR missed approach has no second section. Any other gives only a lower bound.
    gives: ft
    let:
      climb: missed_from(so_far(altitude_for_section_1))
    value: not_assessed(climb.why_not_assessed) if applies(climb.why_not_assessed) else altitude_for_section_1

  gradient_for_lowest_da:
    cite: Vol 2 6.4.6e
    says: Where the missed approach adds 50 ft or more, the climb that would keep the DA of the final.
    when: may_be_published and so_far(altitude_for_section_1) >= da_before_missed_approach + 50 ft
    report: true
    value: missed_from(da_before_missed_approach).clearing_gradient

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
    examples:
      - {given: {type: RNP, line: RNP, stated_altitude: 3001 ft, rnp_pfaf_altitude: 3000 ft}, expect: fail}
      - {given: {type: RNP, line: RNP, stated_altitude: 1300 ft, rnp_pfaf_altitude: 3000 ft}, expect: pass}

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

  low_rnp_ends_in_time:
    cite: Vol 2 6.4.4c
    says: Each RNP below 1 ends within its distance of the DA point. The slowest category is the hardest case.
    when: is_published
    each: flown in [l for l in rnp_missed_legs where l.rnp_value < 1 NM]
    let:
      climb: missed_from(assessed_altitude)
      kept: climb.end_station(flown) - climb.da_station
    must: kept <= greatest_reach_of_low_rnp(flown.rnp_value, final_true_airspeed)
    else: >-
      RNP {flown.rnp_value} is kept for {kept} after the DA, and the limit is
      {greatest_reach_of_low_rnp(flown.rnp_value, final_true_airspeed)}.
