# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 274c and 276d to g: the sloping surface as far as the clearance limit.
study: approach
template: true
extends: [missed_approach_remedies, missed_approach_level]

rules:
  end_surface_elevation:
    cite: Vol 1 274c(1)
    says: The elevation of the sloping surface at the clearance limit, by the shortest way to the end of the segment.
    report: true
    gives: ft
    let:
      origin: turn_origin if is_turning else union(start_line)
      zone: zone_over("the end", evaluation_area, origin, turn_height if is_turning else start_height)
      run: min(distance_to(position_on(end_line, end_line.length * n / 40), origin) for n in steps(0, 40, 1))
    cases:
      - when: is_turning
        cite: Vol 1 276f(1)
        says: The end is sampled at 41 points, so half a step is taken off.
        value: zone.origin_height + rise(zone, max(run - end_line.length / 80, 0 NM))
      - value: >-
          zone.origin_height + rise(zone, min(run, distance_to(start_line.start, end_line), distance_to(start_line.end,
          end_line)))

  surface_elevation(position):
    cite: Vol 1 276d
    says: The surface over a position. It levels off where it reaches the ROC surface.
    draw: surface
    gives: ft
    let:
      inner: nearest_point(primary_area, position)
    value: >-
      min(min(z.origin_height + rise(z, distance_to(nearest_point(z.primary, position), z.origin))
      + distance_to(position, z.primary) * z.side_slope for z in searched_zones where inside(position, z.extent)),
      max(level_surface_elevation, start_height) + distance(position, inner) * level_side_slope)

  surface_over_obstacle:
    cite: Vol 1 274a
    says: The elevation of the surface over the obstacle that comes highest against it.
    report: true
    gives: ft
    value: surface_elevation(surface_obstacle.position)

checks:
  surface_is_above_class_f:
    cite: Vol 1 215d
    says: Class F airspace stays under the surface. Security airspace may be entered with authorization (c).
    reading: The surface is taken where the airspace comes nearest to its origin, with no rise across a secondary area.
    each: >-
      airspace in [a for a in special_use_airspace
      where any(meets(a.boundary, z.extent) for z in searched_zones)
      and not (a.activity == "security" and given(a.authorization))]
    let:
      sloping: >-
        min(z.origin_height + rise(z, distance_between(overlap(airspace.boundary, z.extent), z.origin))
        for z in searched_zones where not is_empty(overlap(airspace.boundary, z.extent)))
      surface: min(sloping, max(level_surface_elevation, start_height))
    must: airspace.ceiling <= surface
    else: "{airspace} rises {airspace.ceiling - surface} through the missed approach surface."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacles is known, and allowed for.
    must: >-
      all(has_known_accuracy(o)
      for o in [highest_obstacle, surface_obstacle] + [p.intruder for p in penetrations])
    else: The accuracy of a controlling obstacle is negative.
