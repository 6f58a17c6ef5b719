# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 203b, 216b and 279: the higher MDA, later turn or steeper climb that clears a penetration.
study: approach
template: true
extends: missed_approach_surfaces

rules:
  clearing_start_altitude(zone, obstacle):
    cite: Vol 1 216b(1)
    says: The MDA that lifts the surface over an obstacle. In section 2, a turn at this altitude does so too.
    takes: {zone: climb_zone}
    gives: ft
    value: (zone.turn_altitude otherwise start_altitude) + penetration_of(zone, obstacle)

  controlling_penetration:
    cite: Vol 1 216b(1)
    says: The penetration that needs the highest MDA.
    value: highest(p in penetrations by so_far(clearing_start_altitude(p.zone, p.intruder)))

  surface_obstacle:
    cite: Vol 1 216b
    says: Its obstacle or, where nothing penetrates, the one that comes nearest to the surface. It carries its trees.
    report: true
    let:
      nearest: highest(f in findings by so_far(penetration_of(f.zone, f.intruder)))
      found: if_applicable(controlling_penetration, nearest).intruder
    value: with_elevation(found, assumed_top(found))

  required_start_altitude:
    cite: Vol 1 274
    says: The MDA that lifts these surfaces over everything, before rounding.
    gives: ft
    value: >-
      max([start_altitude + greatest_penetration] + [clearing_start_altitude(p.zone, p.intruder) for p in penetrations])

  next_start_altitude:
    cite: Vol 1 274
    says: The MDA to try next. At the turn altitude section 1 is gone, so the search does not step over that.
    gives: ft
    value: min(required_start_altitude, turn_altitude) if has_section_1 else required_start_altitude

  required_turn_altitude:
    cite: Vol 1 277b
    says: The turn altitude that lifts section 2 over what penetrates it. Section 1 then grows longer.
    report: true
    minimum: true
    gives: ft
    value: >-
      round_up(max(p.zone.turn_altitude + penetration_of(p.zone, p.intruder) for p in penetrations
      where given(p.zone.turn_altitude)), 100 ft)

  raw_gradient(zone, obstacle):
    cite: Vol 1 203b(2)
    says: The climb whose surface passes over an obstacle.
    reading: The height is taken from the start of the surface, not of the climb, which keeps the final's clearance.
    takes: {zone: climb_zone}
    gives: ft/NM
    value: height_to_gain(zone, obstacle) / (surface_share * max(climb_run(zone, obstacle), 1 ft))

  gradient_over(zone, obstacle):
    cite: Vol 1 279
    says: That climb with the allowance for accuracy, rounded up. No climb clears a level zone, or the origin itself.
    takes: {zone: climb_zone}
    gives: ft/NM
    let:
      run: climb_run(zone, obstacle) - position_doubt(obstacle, "non-precision")
      height: height_to_gain(zone, obstacle) + height_allowance(zone, obstacle)
    cases:
      - when: not zone.climbs or run < 1 ft
        value: not_authorized("no climb gradient clears an obstacle where the surface does not rise")
      - value: round_up(max(height / (surface_share * run), standard_gradient), 1 ft/NM)

  gradient_top(zone, obstacle):
    cite: Vol 1 216b(3)
    says: The altitude to which that climb is held, rounded up.
    takes: {zone: climb_zone}
    gives: ft
    let:
      gain: (height_to_gain(zone, obstacle) + accuracy_allowance(zone, obstacle)) / surface_share
    value: round_up(zone.origin_height + start_clearance + gain, 100 ft)

  gradient_obstacles(zone):
    cite: Vol 1 216b(3)
    says: What needs more than the standard climb. Of the terrain, these are the steepest post and the highest.
    takes: {zone: climb_zone}
    let:
      steepest: highest(o in terrain(zone.extent) where counts(o) by raw_gradient(zone, o))
      tallest: >-
        highest(o in terrain(zone.extent) where counts(o) and standard_penetration(zone, o) > 0 ft
        by height_to_gain(zone, o))
      posts: ([steepest] if applies(steepest) else []) + ([tallest] if applies(tallest) else [])
    value: >-
      [o for o in suspects(zone) + posts where so_far(standard_penetration(zone, o)) + allowance_taken(zone, o) > 0 ft]

  gradient_zones:
    cite: Vol 1 279
    says: The zones that a climb gradient must clear.
    value: >-
      [z for z in searched_zones
      where any(p.zone == z for p in penetrations) or (z.climbs and given(missed_approach_climb))]

  required_gradient:
    cite: Vol 1 279
    says: The climb gradient that clears every penetration from this MDA or DA.
    when: count(penetrations) > 0
    report: true
    minimum: true
    gives: ft/NM
    value: with_trees(0 ft) / 1 NM + max(gradient_over(z, o) for z in gradient_zones for o in gradient_obstacles(z))

  required_gradient_altitude:
    cite: Vol 1 216b(3)
    says: The altitude to which that gradient applies.
    when: count(penetrations) > 0 and authorized(required_gradient)
    report: true
    minimum: true
    gives: ft
    value: with_trees(max(gradient_top(z, o) for z in gradient_zones for o in gradient_obstacles(z)))

  remedies:
    cite: Vol 1 279
    says: The remedies in words.
    let:
      turn: if_applicable(", or turn at {so_far(required_turn_altitude)}", "")
      climb: >-
        ", or require {so_far(required_gradient)} to {so_far(required_gradient_altitude)}"
        if authorized(required_gradient) else ""
    value: >-
      "Start from {round_up(so_far(required_start_altitude), 1 ft)}{turn}{climb}"

checks:
  surface_is_clear:
    cite: Vol 1 274
    says: Nothing penetrates the missed approach surface.
    must: greatest_penetration <= 0 ft
    else: >-
      {surface_obstacle} is {penetration_of(controlling_penetration.zone, controlling_penetration.intruder)}
      through the surface of {controlling_penetration.zone.name}. {remedies}.

  turn_is_high_enough:
    cite: Vol 1 275 Note
    says: The procedure has the aircraft climb to 400 ft above the touchdown zone or the airport before it turns.
    when: is_turning
    must: max(start_altitude, coded_climb_altitude) >= lowest_turn_altitude
    else: The turn may start at {max(start_altitude, coded_climb_altitude)}. First climb to {lowest_turn_altitude}.
