# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.2 and 7.3.14: the LNAV/VNAV line of minima.
study: approach
for: line_of_minima
when: line == "LNAV/VNAV"
cite: Vol 2 7.3.14
extends: vnav_section_1

rules:
  line_is_aligned:
    cite: Vol 2 7.3.2b
    says: The course is at most 15 degrees from the runway, and crosses its centreline as that of LNAV must.
    value: rnav_final_offset <= 15 deg and has_standard_alignment

  altitude_for_rnav_final:
    cite: Vol 2 7.3.14
    says: The higher of the DAs from the level clearance and from the sloping surface.
    gives: ft
    value: >-
      max(vnav_da_over_level(sloping_final_of(line).level_elevation, category),
      sloping_final_of(line).altitude_for_slope)

  controlling_obstacle:
    cite: Vol 2 7.3.14
    says: The obstacle that gives that DA.
    when: may_be_published
    report: true
    let:
      surface: sloping_final_of(line)
      on_slope: so_far(surface.altitude_for_slope) >= so_far(altitude_for_rnav_final)
    value: >-
      surface.controlling_obstacle if on_slope
      else with_elevation(surface.level_obstacle, assumed_top(surface.level_obstacle))

  least_rnav_altitude:
    cite: Vol 2 7.3.1
    says: The DA is at least 250 ft above the threshold.
    gives: ft
    let:
      to_turn: >-
        vnav_offset_height(rnav_final_offset, final_speed, glidepath.angle, glidepath.crossing_height,
        runway.threshold_elevation)
    cases:
      - when: rnav_final_offset > 5 deg
        cite: Vol 2 7.3.2b
        value: runway.threshold_elevation + max(to_turn, 250 ft)
      - value: runway.threshold_elevation + 250 ft
