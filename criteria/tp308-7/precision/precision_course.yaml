# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 1.2, 2.9, 3.0 and 3.1: where the course and the glidepath of an ILS or a PAR lie.
study: approach
for: procedure
when: type in ["ILS", "PAR"]

rules:
  precision_origin:
    cite: Vol 3 1.2.6
    says: The point of the course abeam the threshold. On an offset course it is the fictitious threshold point.
    gives: position
    value: position_on(final_course_line, along_final(runway.threshold))

  precision_course:
    cite: Vol 3 3.0
    says: The course, drawn outwards from there.
    gives: track
    value: track_from(precision_origin, bearing_on(final_course_line, final_end_station) + 180 deg, 30 NM)

  distance_out(position):
    cite: Vol 3 3.0
    says: The distance D before the threshold.
    gives: ft
    value: along(position, precision_course)

  precision_zone_elevation:
    cite: Vol 3 1.2.30
    says: The touchdown zone elevation (TDZE), the highest in the first 3,000 ft of the runway.
    gives: ft
    cases:
      - when: given(runway.touchdown_zone_elevation)
        value: max(runway.touchdown_zone_elevation, highest_known_in_zone)
      - assumes: The study gives no touchdown zone elevation, so the zone is taken to be as high as the airport.
        value: max(airport.elevation, highest_known_in_zone)

  ground_intercept_distance:
    cite: Vol 3 2.7
    says: The distance of the ground point of intercept past the threshold.
    report: true
    gives: ft
    value: gpi_distance(glidepath.crossing_height, glidepath.angle)

  intercept_altitude:
    cite: Vol 3 2.9
    says: The altitude at which the glidepath is joined. For a PAR on vectors, state the highest vectoring altitude.
    gives: ft
    value: final_approach_fix.altitude otherwise missing("the study gives no altitude at a final approach fix")

  precise_fix_distance:
    cite: Vol 3 2.9
    says: The distance from the threshold to the precise final approach fix (PFAF), where the glidepath is joined.
    report: true
    gives: ft
    let:
      height: intercept_altitude - runway.threshold_elevation
    cases:
      - when: height > 200 ft
        value: gpi_to_intercept(height, glidepath.angle) - ground_intercept_distance
      - value: not_assessed("the final approach fix is no more than 200 ft above the threshold")

  precise_fix_position:
    cite: Vol 3 2.9
    says: Where that is.
    report: true
    value: position_on(precision_course, precise_fix_distance)

  level_run_to_glidepath:
    cite: Vol 3 2.9
    says: How far an aircraft flies on past the study's final approach fix before it meets the glidepath.
    gives: NM
    value: max(distance_out(final_track.start) - precise_fix_distance, 0 ft)

  length_to_precise_fix(leg):
    cite: Vol 3 2.3.1
    says: The length of the intermediate segment that holds a leg, from its fix to the PFAF.
    gives: NM
    value: leg.intermediate_behind + leg.track.length + leg.intermediate_ahead + level_run_to_glidepath

  decision_distance(altitude):
    cite: Vol 3 3.8.2
    says: The distance from the threshold at which the glidepath comes down to a decision altitude.
    takes: {altitude: ft}
    gives: ft
    value: max((altitude - runway.threshold_elevation) / tan(descending_angle(glidepath.angle)) - ground_intercept_distance, 200 ft)

  precision_slope_start:
    cite: Vol 3 3.2.1
    says: The distance at which the W surface starts to rise.
    gives: ft
    value: w_slope_start(glidepath.crossing_height, glidepath.angle)

  precision_run:
    cite: Vol 3 3.2
    says: Its run for each foot of rise.
    value: w_surface_run(glidepath.angle)

  w_elevation(distance):
    cite: Vol 3 3.4.2
    says: The elevation of the W surface.
    reading: >-
      Heights are above a line tangent to the earth at the threshold. The earth's fall from that line is left out, which
      lowers the surface.
    takes: {distance: ft}
    gives: ft
    value: runway.threshold_elevation + w_surface_height(distance, precision_slope_start, precision_run)

  chapter_half_width(station):
    cite: Vol 3 3.0
    says: The primary area is the W and X surfaces.
    takes: {station: NM}
    value: x_half_width(max(final_end_station - station, 200 ft))

  chapter_secondary_width(station):
    cite: Vol 3 3.0
    says: The secondary area is the Y surface.
    takes: {station: NM}
    value: y_half_width(max(final_end_station - station, 200 ft)) - chapter_half_width(station)

  precision_is_offset:
    cite: Vol 3 3.1
    says: Whether the course is more than 0.03 deg from the runway's, or passes more than 5 ft from the threshold.
    value: round_nearest(final_runway_angle, 0.01 deg) > 0.03 deg or abs(centreline_offset(0 ft)) > 5 ft

  as_sure_as(altitude, penetration):
    cite: Vol 1 216
    says: An altitude that rests on a search. It is a lower bound where terrain or trees are missing from that search.
    takes: {altitude: ft, penetration: ft}
    gives: ft
    value: altitude + (penetration - so_far(penetration))

checks:
  precision_offset_is_small:
    cite: Vol 3 3.1
    says: The course is within 3 deg of the runway's.
    must: round_nearest(final_runway_angle, 0.01 deg) <= 3 deg
    else: The course is {final_runway_angle} from the runway; the maximum is 3 deg.

  precision_offset_is_approved:
    cite: Vol 3 3.1
    says: An offset course is approved for an operational need.
    when: precision_is_offset
    approval: offset_approval
    else: >-
      The course is {final_runway_angle} from the runway and {abs(centreline_offset(0 ft))} from the threshold, which
      needs approval.

  precision_final_is_straight:
    cite: Vol 3 3.1
    says: Every fix of the final lies on the one course.
    reading: The text gives no tolerance for a fix. Up to 100 ft is taken as the rounding of its position.
    each: flown in final_legs
    must: flown.path != "AF" and flown.path != "RF" and abeam(flown.start_position, precision_course) <= 100 ft
    else: The leg {flown.description} is not on the straight course to the runway.
