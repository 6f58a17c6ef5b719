# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 274b and c, 276d to g, 277d to f and 278: the missed approach altitude and the climb in the hold.
# A module that extends this gives the areas, `secondary_slope`, `flown_track`, `end_line` and `end_surface_elevation`.
study: approach
template: true

rules:
  stated_altitude:
    cite: Vol 1 270
    says: The altitude that the study gives at the clearance limit.
    report: true
    gives: ft
    value: >-
      last(missed_approach.legs).altitude otherwise last(route_legs).altitude
      otherwise max(l.altitude for l in missed_approach.legs where given(l.altitude))

  level_clearance(obstacle):
    cite: Vol 1 274b
    says: The clearance for holding or, without a hold, for flight en route.
    gives: ft
    let:
      precipitous: max(l.precipitous_addition for l in missed_approach.legs)
    cases:
      - when: applies(missed_approach_hold_leg)
        value: 1000 ft + precipitous
      - cite: Vol 1 278
        value: 1000 ft + precipitous + en_route_mountain_addition(obstacle)

  level_side_slope:
    cite: Vol 1 274b
    says: The sideways rise of the level surface in a secondary area.
    value: secondary_slope

  level_altitude(obstacle):
    cite: Vol 1 274b
    says: The altitude that clears an obstacle. In a secondary area its equivalent is lower by the sideways rise.
    gives: ft
    value: assumed_top(obstacle) - distance_to(obstacle, primary_area) * level_side_slope + level_clearance(obstacle)

  highest_obstacle:
    cite: Vol 1 274b
    says: The highest obstacle, or equivalent obstacle, on raw data.
    value: >-
      if_applicable(highest(o in obstacles(evaluation_area) where counts(o) by level_altitude(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  adjusted_obstacle:
    cite: Vol 1 216
    says: That obstacle at its most adverse position and elevation.
    let:
      doubt: horizontal_adjustment(horizontal_accuracy(highest_obstacle) otherwise 0 ft, "non-precision")
      upwards: vertical_adjustment(vertical_accuracy(highest_obstacle) otherwise 0 ft, "non-precision")
      worst: highest(o in displaced(highest_obstacle, doubt) by level_altitude(o))
    value: with_elevation(worst, worst.elevation + upwards)

  controlling_obstacle:
    cite: Vol 1 274b
    says: The obstacle that controls the missed approach altitude, with the trees on it.
    report: true
    value: with_elevation(adjusted_obstacle, assumed_top(adjusted_obstacle))

  obstruction_altitude:
    cite: Vol 1 274b
    says: The minimum missed approach obstruction altitude. The nearest 100 ft that keeps the clearance is the next up.
    report: true
    gives: ft
    value: round_up(with_trees(level_altitude(adjusted_obstacle)), 100 ft)

  preliminary_altitude:
    cite: Vol 1 274b
    says: The highest of that, the minimum holding altitude and the airway's altitude.
    reading: 277d says the lowest of the three, where 274b and 276e say the highest. The highest is taken.
    gives: ft
    value: >-
      max(obstruction_altitude, if_applicable(missed_approach_hold.minimum_altitude, obstruction_altitude),
      missed_approach_airway_altitude otherwise 0 ft)

  level_surface_elevation:
    cite: Vol 1 274c(2)
    says: The elevation of the ROC surface, below the altitude to which the aircraft climbs.
    gives: ft
    value: max(preliminary_altitude, stated_altitude otherwise 0 ft) - level_clearance(highest_obstacle)

  needs_climb_in_hold:
    cite: Vol 1 274c(3)
    says: >-
      Whether the sloping surface is still below the ROC surface at the clearance limit. Where the way on from the hold
      is higher, 278 carries the surface on to that altitude.
    report: true
    minimum: true
    let:
      onward_surface: if_applicable(altitude_after_holding - level_clearance(highest_obstacle), level_surface_elevation)
    value: so_far(end_surface_elevation) < so_far(max(level_surface_elevation, onward_surface))

  sharing_the_hold:
    cite: Vol 1 274c
    says: The missed approaches that one climb-in-hold evaluation serves.
    gives: list of missed_approach_segment
    value: '[missed_approach_segment]'

  climbing_hold:
    cite: Vol 1 274c(3)(b)
    says: The hold as a shuttle climb, from the lowest of their surfaces and the widest of their areas.
    when: applies(missed_approach_hold_leg) and any(s.needs_climb_in_hold for s in sharing_the_hold)
    gives: hold
    let:
      lowest_end: lowest(s in sharing_the_hold by so_far(s.end_surface_elevation))
    value: >-
      missed_approach_shuttle(line, lowest_end.end_surface_elevation,
      max(s.end_line.length for s in sharing_the_hold) / 2, lowest_end.flown_track.end_bearing)

  climbing_holds:
    cite: Vol 1 274c
    says: That hold, given once.
    subjects: true
    value: '[climbing_hold] if category == first(sharing_the_hold).category and applies(climbing_hold) else []'

  minimum_altitude:
    cite: Vol 1 274c(3)(c)
    says: The lowest missed approach altitude that may be charted.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: needs_climb_in_hold and applies(climbing_hold)
        value: max(preliminary_altitude, climbing_hold.minimum_altitude)
      - value: preliminary_altitude

  shuttle_note:
    cite: Vol 1 278
    says: The note for a climb in the hold before proceeding on course.
    when: needs_climb_in_hold and applies(missed_approach_hold_leg)
    report: true
    let:
      top: max(so_far(minimum_altitude), stated_altitude otherwise 0 ft, if_applicable(altitude_after_holding, 0 ft))
    value: '"Shuttle climb to {top} BPOC."'

  steepest_unapproved_gradient:
    cite: Vol 1 279
    says: A steeper climb needs the approval of Flight Standards.
    value: 425 ft/NM

checks:
  altitude_is_high_enough:
    cite: Vol 1 278
    says: The missed approach specifies an altitude, which allows holding or flight en route.
    must: (stated_altitude otherwise missing("the missed approach states no altitude")) >= minimum_altitude
    else: >-
      {stated_altitude} is {minimum_altitude - stated_altitude} too low. {controlling_obstacle} needs
      {obstruction_altitude}; the hold or the airway may need more.

  climb_ends_by_the_clearance_limit:
    cite: Vol 1 278
    says: Without a hold, the surface reaches the ROC surface by the clearance limit.
    when: not applies(missed_approach_hold_leg)
    must: not needs_climb_in_hold
    else: >-
      At the clearance limit the surface is {level_surface_elevation - end_surface_elevation} short of the en route
      clearance. Add a hold in which to climb.

  steep_gradient_is_approved:
    cite: Vol 1 279
    says: A steep climb gradient has the approval of Flight Standards.
    when: given(missed_approach_climb) and missed_approach_climb.gradient > steepest_unapproved_gradient
    approval: missed_approach_climb.approval
    else: "{missed_approach_climb.gradient} is more than {steepest_unapproved_gradient}, and needs approval."
