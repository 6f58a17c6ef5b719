# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 274 to 276: where the missed approach of a conventional non-precision approach starts.
study: approach
for: missed_approach_segment
when: line in ["straight-in", "circling"]
extends: missed_approach_altitude

rules:
  start_point:
    cite: Vol 1 272
    says: The missed approach starts at the missed approach point.
    value: missed_approach_point

  start_bearing:
    cite: Vol 1 273
    says: The final approach course there.
    value: final_track.end_bearing

  start_secondary_width:
    cite: Vol 1 270
    says: The width of the final's secondary area there.
    value: final_secondary_width(missed_approach_point)

  start_half_width:
    cite: Vol 1 270
    says: The area starts as wide as the final's.
    value: final_half_width(missed_approach_point) + start_secondary_width

  start_clearance:
    cite: Vol 1 274
    says: The primary clearance of the final, with the adjustments of 323.
    gives: ft
    value: final_clearance

  start_height:
    cite: Vol 1 274
    says: The surface starts that far below the MDA.
    report: true
    gives: ft
    value: start_altitude - start_clearance

  early_turn_distance:
    cite: Vol 1 276a
    says: Point B is a mile before the missed approach point, or the fix error if that is more.
    reading: 275c(1)(e) takes the error of the FAF, and 276a that of the missed approach point. The greater is taken.
    gives: NM
    value: max(1 NM, last(final_legs).early_fix_error, final_approach_fix.early_fix_error if final_has_faf else 0 NM)

  early_edge(side):
    cite: Vol 1 275c(1)(e)
    says: Point B, on the outer edge of the final.
    takes: {side: number}
    let:
      station: along_final(missed_approach_point) - early_turn_distance
      centre: position_on(final_course_line, station)
    value: position_on(final_course_line, station, side * (final_half_width(centre) + final_secondary_width(centre)))

  zone_1:
    cite: Vol 1 276a
    says: The final's secondary areas go on for 1.6 NM, with their own clearance.
    reading: >-
      Figure 2-25 is lost. Zone 1 keeps the width that it has at the missed approach point, on both sides, and an
      obstacle in it must also be below the surface of zone 2.
    when: start_secondary_width > 10 ft
    let:
      onward: track_from(start_point, start_bearing, 1.6 NM)
      inner: start_half_width - start_secondary_width
      middle: corridor(onward, [0 NM, onward.length], [inner, inner])
      strips: >-
        union(corridor(onward, [0 NM, onward.length], [start_half_width, start_half_width], [-inner, -inner]),
        corridor(onward, [0 NM, onward.length], [-inner, -inner], [start_half_width, start_half_width]))
    value: >-
      climb_zone(name = "zone 1", extent = strips, primary = middle, origin = start_line, origin_height = start_height,
      side_slope = start_clearance / start_secondary_width, climbs = false)

  turning_zones:
    replaces: true
    cite: Vol 1 276
    says: The zones of a turn from the missed approach point.
    value: if_applicable([zone_1], []) + zones_2_and_3

  sharing_the_hold:
    replaces: true
    cite: Vol 1 274c
    says: One climb-in-hold evaluation serves all the categories.
    gives: list of missed_approach_segment
    value: missed_approaches_from_mda
