# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.4 to 6.4.6: an RNP line with the missed approach of chapter 6, which calls all of it section 1.
study: approach
module: rnp_line
for: line_of_minima
when: line == "RNP" and type == "RNP" and not has_rnav_missed_approach
cite: Vol 2 6.3.12
extends: [rnav_line, rnp_line_limits]
drops:
  [section_1_raw_obstacle, rnav_section_1_from, section_1, primary_area, evaluation_area, surface_elevation]

rules:
  missed_from(da):
    cite: Vol 2 6.4.1b
    says: The line's missed approach from a DA.
    takes: {da: ft}
    gives: missed_approach_segment
    value: rnp_missed_from(da, own_rnp)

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
    says: An RNP AR missed approach has no second section. A route that it does not protect gives a lower bound.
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

checks:
  stated_da_is_on_the_final:
    replaces: true
    examples:
      - given: {type: RNP, line: RNP, has_rnav_missed_approach: false, stated_altitude: 3001 ft, rnp_pfaf_altitude: 3000 ft}
        expect: fail
      - given: {type: RNP, line: RNP, has_rnav_missed_approach: false, stated_altitude: 1300 ft, rnp_pfaf_altitude: 3000 ft}
        expect: pass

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
