# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.3 to 7.3.13: the LNAV/VNAV final.
study: approach
for: sloping_final
when: line == "LNAV/VNAV"
cite: Vol 2 7.3.11
extends: rnav_sloping_final

rules:
  area_end:
    cite: Vol 2 7.3.4
    says: The area ends ATT past the MAP, and never before that far past the threshold.
    value: max(last_final_station, landing_point_station) + final_fix_tolerance("LNAV")

  primary_area:
    cite: Vol 2 7.3.5
    says: The primary area is that of LNAV, with no break at a stepdown fix.
    report: true
    value: final_area_from_pfaf("LNAV", "primary", area_end)

  evaluation_area:
    cite: Vol 2 7.3.3
    says: The primary area together with the secondary areas.
    report: true
    value: final_area_from_pfaf("LNAV", "outer", area_end)

  origin_range:
    cite: Vol 2 7.3.6a
    says: How far before the threshold the sloping surface has its origin.
    report: true
    value: vnav_origin_range(glidepath.angle, glidepath.crossing_height)

  surface_slope:
    cite: Vol 2 7.3.10
    says: Its run for each foot of rise.
    report: true
    value: vnav_slope(glidepath.angle, low_temperature_limit.celsius, airport_isa(airport.elevation))

  slope_start_range:
    cite: Vol 2 7.3.13a
    says: It applies from this range outward.
    report: true
    value: vnav_slope_start_range(origin_range, surface_slope, runway.threshold_elevation)

  slope_start_station:
    cite: Vol 2 7.3.11a
    says: The same point, measured from the PFAF.
    cases:
      - when: slope_start_range < landing_point_station
        value: landing_point_station - slope_start_range
      - value: not_assessed("the final is too short to hold the sloping surface")

  sloping_area:
    cite: Vol 2 7.3.11a
    says: The ground under the sloping surface.
    value: final_area_from_pfaf("LNAV", "outer", slope_start_station)

  level_area:
    cite: Vol 2 7.3.11a
    says: The rest, over which a level clearance applies.
    reading: The text ends that clearance at the threshold. It is carried on to the end of the area.
    value: final_area_between(rnav_final_edge("LNAV", "outer"), slope_start_station, area_end)

  surface_on_course(range):
    cite: Vol 2 7.3.6b
    says: The elevation of the sloping surface across the primary area.
    takes: {range: ft}
    value: vnav_surface_elevation(range, origin_range, surface_slope, runway.threshold_elevation)

  side_allowance(position):
    cite: Vol 2 7.3.11b
    says: What the 7:1 secondary surface takes off an obstacle.
    gives: ft
    value: -vnav_adjusted_elevation(0 ft, beyond_final_edge(rnav_final_edge("LNAV", "primary"), position))

  surface_elevation(position):
    cite: Vol 2 7.3.6b
    says: The surface over a position. Near the threshold it is the level 89 ft that any DA clears.
    draw: surface
    gives: ft
    value: surface_on_course(max(range_on_final(position), slope_start_range)) + side_allowance(position)

  da_for_elevation(elevation):
    cite: Vol 2 7.3.13b
    says: The DA for a penetration.
    takes: {elevation: ft}
    value: >-
      vnav_da_over_slope(elevation, origin_range, surface_slope, glidepath.angle, glidepath.crossing_height,
      runway.threshold_elevation)

  raw_level_obstacle:
    cite: Vol 2 7.3.12a
    says: The highest obstacle in the level part, on raw data.
    value: >-
      if_applicable(highest(o in obstacles(level_area) where counts(o) by effective_elevation(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  other_suspects:
    replaces: true
    cite: Annex E 1.2b
    says: Its accuracy may put that obstacle under the sloping surface.
    value: '[raw_level_obstacle]'

  level_obstacle:
    cite: Annex E 1.2a
    says: That obstacle at its most adverse position and elevation.
    report: true
    let:
      raw: raw_level_obstacle
    value: >-
      highest(o in displaced(raised_for_accuracy(raw, "precision"), position_doubt(raw, "precision"))
      by effective_elevation(o))

  level_elevation:
    cite: Vol 2 7.3.12a
    says: The elevation to which the level clearance is added.
    reading: >-
      The exclusion area is not defined. It is taken to be 89 ft above the threshold, which with the greatest
      clearance gives the least height of 250 ft.
    report: true
    gives: ft
    value: with_trees(max(effective_elevation(level_obstacle), runway.threshold_elevation + vnav_level_height))

checks:
  level_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the highest obstacle in the level part is known, and allowed for.
    must: has_known_accuracy(raw_level_obstacle)
    else: The accuracy of {raw_level_obstacle} is negative.
