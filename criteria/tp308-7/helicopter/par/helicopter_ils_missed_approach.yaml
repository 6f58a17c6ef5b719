# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 153: the missed approach of a PAR after an ILS final. A station is a distance out from the threshold.
study: approach
for: missed_approach_segment
when: is_ils_with_par_missed_approach and line == "ILS"
cite: Vol 5 153
extends: helicopter_par_missed_approach

rules:
  gpi_station: {replaces: true, cite: Vol 5 153, says: The GPI is past the threshold., value: -ground_intercept_distance}
  ground_at_gpi: {replaces: true, cite: Vol 5 153, says: It is level with it., value: runway.threshold_elevation}

  map_half_width:
    replaces: true
    cite: Vol 5 169a(1)
    says: Half the width of the final at the MAP.
    reading: The text does not say which final. The wider of an ILS's and a PAR's is taken.
    value: max(x_half_width(map_station), par_half_width(map_station - gpi_station))

  map_outer_half_width:
    replaces: true
    cite: Vol 5 169b
    says: The same with its sides.
    value: max(y_half_width(map_station), par_outer_half_width(map_station - gpi_station))

  zone_before_origin:
    replaces: true
    cite: Vol 5 169a(1)
    says: Before the origin the surfaces of the final apply, but they are narrower, and end 200 ft before the threshold.
    reading: The text gives no surface over the rest of section 1A. It is taken to be level, as high as the origin.
    when: origin_station < map_station
    let:
      width: map_outer_half_width
      section_1a: corridor(precision_course, [origin_station, map_station], [width, width])
    value: >-
      climb_zone(name = "section 1A", extent = without(section_1a, precision_final_segment.evaluation_area),
      primary = primary_area, origin = origin_line(width), origin_height = origin_elevation,
      side_slope = secondary_slope, climbs = false)
