# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.5 to 7.2.11: one leg of an LNAV or LP final. A module that extends this gives `shape`.
study: approach
module: rnav_level_final
template: true
cite: Vol 2 7.2.10
extends: final_segment

rules:
  area_start:
    replaces: true
    cite: Vol 2 7.2.5
    says: The area starts ATT before the PFAF or the stepdown fix.
    value: along_final(leg.start_position) - final_fix_tolerance(shape)

  area_end:
    replaces: true
    cite: Vol 2 7.2.5
    says: It ends ATT past the next fix.
    reading: 7.2.4 ends the last area past the MAP, and 7.2.5 and 7.2.8 past the threshold. The later is taken.
    value: >-
      (max(last_final_station, landing_point_station) if is_last_on_final else along_final(leg.end_position)) +
      final_fix_tolerance(shape)

  area_inside(final_boundary):
    cite: Vol 2 7.2.6
    says: The leg's ground inside one edge of the final.
    gives: area
    cases:
      - when: leg == first(final_legs)
        value: final_area_from_pfaf(shape, final_boundary, area_end)
      - value: final_area_between(rnav_final_edge(shape, final_boundary), area_start, area_end)

  primary_area:
    replaces: true
    cite: Vol 2 7.2.6
    says: The ground over which the full clearance applies.
    report: true
    value: area_inside("primary")

  evaluation_area:
    replaces: true
    cite: Vol 2 7.2.6
    says: The primary area together with the secondary areas.
    report: true
    value: area_inside("outer")

  clearance(obstacle):
    replaces: true
    cite: Vol 2 7.2.10b
    says: The clearance over an obstacle, with its adjustments. It tapers across the secondary area.
    let:
      inner: rnav_final_edge(shape, "primary")
      outer: rnav_final_edge(shape, "outer")
      station: along_final(obstacle)
      on_left: interpolate(station, outer.stations, outer.left) - interpolate(station, inner.stations, inner.left)
      on_right: interpolate(station, outer.stations, outer.right) - interpolate(station, inner.stations, inner.right)
      width: on_right if final_turns_at_pfaf and right_of(obstacle, final_course_line) > 0 NM else on_left
    value: >-
      lnav_secondary_clearance(adjusted_final_clearance - lnav_clearance, beyond_final_edge(inner, obstacle),
      max(width, 1 ft))

  past_earliest_fix(obstacle):
    replaces: true
    cite: Vol 2 7.2.11b(vii)
    says: The 7:1 surface starts ATT before the fix or, at the PFAF, before the bisector of a turn.
    value: past_pfaf_bisector(shape, obstacle) if leg == first(final_legs) else along_final(obstacle) - area_start

  altitude_increment:
    replaces: true
    cite: Vol 2 7.2.11b(iv)
    says: The MDA and every stepdown altitude go in steps of 20 ft.
    value: 20 ft

checks:
  stepdown_allows_for_the_backup_altimeter:
    cite: Vol 2 7.2.11b(v)
    says: A stepdown altitude holds the greatest of the adjustments for a remote altimeter setting.
    when: not is_last_on_final and given(leg.altitude) and backup_altimeter_addition > 0 ft
    must: leg.altitude >= unrounded_altitude + backup_altimeter_addition
    else: With the backup altimeter source, {leg.fix} needs {unrounded_altitude + backup_altimeter_addition}.
