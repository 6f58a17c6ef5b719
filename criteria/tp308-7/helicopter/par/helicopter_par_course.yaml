# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 158, 159, 165 and 166: the course and the glide slope of a PAR. Distances out are from the GPI.
study: approach
for: procedure
when: is_helicopter_par
cite: Vol 5 158
extends: precision_course
instead: true
drops:
  - precision_slope_start
  - precision_run
  - w_elevation
  - chapter_half_width
  - chapter_secondary_width
  - precision_is_offset
  - precision_offset_is_small
  - precision_offset_is_approved

rules:
  arrival_edge_station:
    cite: Vol 5 101
    says: The distance along the final to the landing area boundary, over which the crossing height is given.
    value: final_end_station - (heliport.length / 2 if given(heliport) else 0 ft)

  precision_origin:
    replaces: true
    cite: Vol 5 166
    says: The GPI. With a crossing height of zero it is at the arrival edge, where it normally lies.
    value: position_on(final_course_line, arrival_edge_station + ground_intercept_distance)

  gpi_elevation:
    cite: Vol 5 162a
    says: The elevation of the GPI.
    gives: ft
    value: heliport.elevation if given(heliport) else runway.threshold_elevation

  precision_zone_elevation: {replaces: true, cite: Vol 5 101, says: That of the landing area., value: landing_elevation}

  precise_fix_distance:
    replaces: true
    cite: Vol 5 158
    says: The distance from the GPI to the glide slope intercept.
    cases:
      - when: intercept_altitude > gpi_elevation + 200 ft
        value: gpi_to_intercept(intercept_altitude - gpi_elevation, glidepath.angle)
      - value: not_assessed("the final approach fix is no more than 200 ft above the landing area")

  decision_distance(altitude):
    replaces: true
    cite: Vol 5 169
    says: The distance from the GPI to the MAP, where the glide slope comes down to a DA.
    value: max(altitude - gpi_elevation, 1 ft) / tan(glidepath.angle)

checks:
  par_final_is_long_enough:
    cite: Vol 5 158
    says: The glide slope is intercepted at least 2 NM from the GPI.
    must: round_nearest(precise_fix_distance, 0.01 NM) >= 2 NM
    else: The glide slope is intercepted {precise_fix_distance} from the GPI, and needs 2 NM.

  par_course_leads_to_the_landing_area:
    cite: Vol 5 159
    says: The course passes through the landing area.
    let:
      offset: shown_in(abeam(landing_centre, final_course_line), ft)
    must: offset <= max((heliport.width otherwise runway.width otherwise 0 ft) / 2, 25 ft)
    else: The course passes {offset} from the centre of the landing area, and misses it.

  steep_par_is_approved:
    cite: Vol 5 165b
    says: An angle above 6 deg needs authorization.
    when: glidepath.angle > 6 deg
    approval: glidepath_approval
    else: A glide slope of {glidepath.angle} is above 6 deg, and needs approval.

  par_angle_is_in_tenths:
    cite: Vol 5 165c
    says: The angle is a whole number of tenths of a degree.
    should: abs(rounded_par_angle(glidepath.angle) - glidepath.angle) < 0.001 deg
    else: The glide slope should be raised to {rounded_par_angle(glidepath.angle)}.

  gpi_is_in_the_landing_area:
    cite: Vol 5 166
    says: A GPI that is moved in from the arrival edge leaves landing area ahead of it.
    let:
      length: heliport.length if given(heliport) else distance(runway.threshold, runway.end)
    must: 0 ft <= ground_intercept_distance < length
    else: The GPI is {ground_intercept_distance} past the arrival edge, outside the landing area.
