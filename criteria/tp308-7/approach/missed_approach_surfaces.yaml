# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 274, 276, 277 and 279: the missed approach surfaces, and what penetrates them.
# missed_approach_path.yaml says what an extender gives.
study: approach
template: true
extends: missed_approach_areas

rules:
  secondary_slope:
    cite: Vol 1 276c
    says: The rise of the surface across a secondary area.
    value: 1 / 12

  standard_gradient:
    cite: Vol 1 279
    says: The climb that needs no note.
    value: 200 ft/NM

  surface_share:
    cite: Vol 1 203b(1)
    says: The share of the height gained by which the surface rises. The rest is clearance.
    value: 0.76

  # The zones

  turn_height:
    cite: Vol 1 277b
    says: The elevation of the surface where the turn starts.
    gives: ft
    value: turn_altitude - start_clearance if has_section_1 else start_height

  turn_origin:
    cite: Vol 1 276a
    says: What the turn's surface is measured from. It is the line A-D-B, with section 1 where there is one.
    let:
      line_adb: union(start_line, hull(start_line.end if turn_side > 0 else start_line.start, point_b))
    value: union(line_adb, section_1_area) if has_section_1 else line_adb

  zone_over(name, extent, origin, height):
    cite: Vol 1 274
    says: A zone with the usual slopes.
    takes: {name: text, extent: area, origin: area, height: ft}
    value: >-
      climb_zone(name = name, extent = extent, primary = primary_area, origin = origin, origin_height = height,
      side_slope = secondary_slope)

  zone_3_area:
    cite: Vol 1 276b
    says: After a turn of over 90 deg, the area behind the line A-D-B and behind the perpendicular from point B.
    let:
      behind_b: side_of(evaluation_area, point_b, start_bearing + 90 deg, "right")
      behind_start: side_of(evaluation_area, start_point, start_bearing + 90 deg, "right")
      outside: side_of(behind_start, start_point, start_bearing, "left" if turn_side > 0 else "right")
    value: union(behind_b, outside, overlap(evaluation_area, end_of_final)) if returns_over_final else nowhere()

  zones_2_and_3:
    cite: Vol 1 276
    says: Zones 2 and 3 of a turn from the start line. Zone 3 starts over point B, at the altitude of the aircraft.
    value: >-
      [zone_over("zone 2", without(evaluation_area, zone_3_area), turn_origin, turn_height),
      zone_over("zone 3", zone_3_area, point_b, start_height + start_clearance)]

  turning_zones:
    cite: Vol 1 276
    says: The zones of a turn from the start line.
    value: zones_2_and_3

  section_2_zone:
    cite: Vol 1 277b
    says: Section 2, whose surface starts on the edge of section 1, the final's clearance below the turn altitude.
    reading: Figure 2-27 is lost. Section 2 is all measured in this way, with no higher zone 3.
    value: >-
      climb_zone(name = "section 2", extent = without(evaluation_area, section_1_area), primary = primary_area,
      origin = turn_origin, origin_height = turn_height, side_slope = secondary_slope, turn_altitude = turn_altitude)

  zones:
    cite: Vol 1 274
    says: The parts of the area, each with its surface.
    cases:
      - when: not is_turning
        cite: Vol 1 274a
        value: '[zone_over("the straight area", evaluation_area, start_line, start_height)]'
      - when: has_section_1
        cite: Vol 1 277c
        value: '[zone_over("section 1", section_1_area, start_line, start_height), section_2_zone]'
      - cite: Vol 1 276
        value: turning_zones

  # The surface

  rise(zone, run):
    cite: Vol 1 274
    says: How far the surface of a zone has risen at a distance from its origin.
    takes: {zone: climb_zone, run: NM}
    gives: ft
    let:
      climb: missed_approach_climb
      steep_run: max(climb.up_to - so_far(zone.origin_height + start_clearance), 0 ft) / climb.gradient
    cases:
      - when: not zone.climbs
        value: 0 ft
      - when: given(climb)
        cite: Vol 1 279
        says: A stated gradient steepens it, until the aircraft reaches the stated altitude.
        value: run * surface_slope + min(run, steep_run) * max(surface_share * climb.gradient - surface_slope, 0)
      - value: run * surface_slope

  climb_run(zone, obstacle):
    cite: Vol 1 276a
    says: The distance from the origin to an obstacle or, in a secondary area, to the nearest point of the inner edge.
    takes: {zone: climb_zone}
    gives: NM
    cases:
      - when: obstacle.kind == "terrain"
        reading: >-
          For terrain in a secondary area, that point is taken to be as near to the origin as it could be. Distances to
          terrain are rounded down to 40 ft.
        value: round_down(max(distance_to(obstacle, zone.origin) - distance_to(obstacle, zone.primary), 0 NM), 40 ft)
      - value: distance_to(nearest_point(zone.primary, obstacle.position), zone.origin)

  height_to_gain(zone, obstacle):
    cite: Vol 1 276c
    says: The height of an obstacle above the origin, less the rise across the secondary area.
    takes: {zone: climb_zone}
    gives: ft
    value: assumed_top(obstacle) - distance_to(obstacle, zone.primary) * zone.side_slope - zone.origin_height

  raw_penetration(zone, obstacle):
    cite: Vol 1 274a
    says: How far an obstacle rises through the surface. It is negative for one below.
    takes: {zone: climb_zone}
    gives: ft
    value: height_to_gain(zone, obstacle) - rise(zone, climb_run(zone, obstacle))

  standard_penetration(zone, obstacle):
    cite: Vol 1 274a
    says: The same for the surface of the standard climb, whatever gradient is stated.
    takes: {zone: climb_zone}
    gives: ft
    value: height_to_gain(zone, obstacle) - (climb_run(zone, obstacle) * surface_slope if zone.climbs else 0 ft)

  height_allowance(zone, obstacle):
    cite: Annex E 1.2a
    says: What an obstacle gains when it is raised, and moved in across a secondary area, for the accuracy of its data.
    takes: {zone: climb_zone}
    gives: ft
    value: >-
      vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, "non-precision")
      + (0 if inside(obstacle, zone.primary) else zone.side_slope) * position_doubt(obstacle, "non-precision")

  accuracy_allowance(zone, obstacle):
    cite: Annex E 1.2a
    says: That, and what it gains when it is moved towards the origin.
    takes: {zone: climb_zone}
    gives: ft
    value: height_allowance(zone, obstacle) + rise(zone, 1 ft) / 1 ft * position_doubt(obstacle, "non-precision")

  controlling_in(zone):
    cite: Annex E 1.2b
    says: What comes highest on raw data against the surface of a zone, and against that of the standard climb.
    reading: Each zone has its own controlling obstacle, where the text has one for the segment.
    takes: {zone: climb_zone}
    gives: list of obstacle
    value: >-
      if_applicable([highest(o in suspects(zone) by so_far(raw_penetration(zone, o))),
      highest(o in suspects(zone) by so_far(standard_penetration(zone, o)))], [])

  allowance_taken(zone, obstacle):
    cite: Annex E 1.2a
    says: The allowance goes to a controlling obstacle, even one below the surface, and to any that needs a remedy.
    takes: {zone: climb_zone}
    gives: ft
    let:
      takes_it: so_far(standard_penetration(zone, obstacle)) > 0 ft or obstacle in controlling_in(zone)
    value: accuracy_allowance(zone, obstacle) if takes_it else 0 ft

  penetration_of(zone, obstacle):
    cite: Vol 1 216b
    says: The penetration with that allowance.
    takes: {zone: climb_zone}
    gives: ft
    value: with_trees(raw_penetration(zone, obstacle) + allowance_taken(zone, obstacle))

  searched_zones:
    cite: Vol 1 274
    says: The zones that cover any ground.
    value: '[z for z in zones where not is_empty(z.extent)]'

  worst_terrain(zone):
    cite: Vol 1 274a
    says: >-
      The terrain post that comes highest against the surface of a zone. Listed obstacles rank last, so that one stands
      in only where there is no terrain, and a penetration is then still found.
    takes: {zone: climb_zone}
    value: >-
      highest(o in obstacles(zone.extent) where counts(o)
      by raw_penetration(zone, o) if o.kind == "terrain" else -100000 ft)

  greatest_allowance(obstacle):
    cite: Annex E 1.2a
    says: More than accuracy could add on any of these slopes, for leaving out obstacles that cannot matter.
    gives: ft
    value: (vertical_accuracy(obstacle) otherwise 0 ft) + (horizontal_accuracy(obstacle) otherwise 0 ft)

  suspects(zone):
    cite: Vol 1 274a
    says: >-
      The worst terrain, and the listed obstacles that their accuracy could bring within 100 ft of the lowest that the
      surface could be.
    takes: {zone: climb_zone}
    let:
      floor: so_far(zone.origin_height) - 100 ft
      slope: surface_slope if zone.climbs else 0
      listed: >-
        [o for o in listed_obstacles(zone.extent)
        where assumed_top(o) + greatest_allowance(o) > floor + distance_to(o, zone.origin) * slope]
    value: distinct(listed + if_applicable([worst_terrain(zone)], []))

  findings:
    cite: Vol 1 274a
    says: Each of those in its zone.
    value: >-
      [missed_approach_penetration(name = "{name}, {z.name}: {o.id otherwise o.kind}", zone = z, intruder = o)
      for z in searched_zones for o in suspects(z)]

  penetrations:
    cite: Vol 1 274a
    says: Each listed obstacle that penetrates, and the worst terrain of each zone if it does.
    subjects: true
    value: '[f for f in findings where so_far(penetration_of(f.zone, f.intruder)) > 0 ft]'

  greatest_penetration:
    cite: Vol 1 274a
    says: The most by which anything rises through the surface. It is negative where all is clear.
    report: true
    gives: ft
    value: >-
      if_applicable(max(penetration_of(f.zone, f.intruder) for f in findings),
      missing("the area holds neither terrain nor a listed obstacle"))
