# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1205 to 1208: what is published for one runway. A module that extends this gives `sections`.
study: departure
module: departure_climb
template: true

rules:
  der_elevation:
    cite: Vol 1 1202a(2)
    says: The elevation of the departure end of the runway (DER).
    value: runway.end_elevation

  take_off_run:
    cite: Vol 1 1202b(1)
    says: The runway from its start, which lies before a displaced threshold, to the DER.
    let:
      landing: track_between(runway.threshold, runway.end)
    value: stretch(landing, 0 ft - runway.displaced_threshold, landing.length)

  extended_centreline:
    cite: Vol 1 1202a(1)
    says: The centreline from the DER onwards.
    value: track_from(runway.end, take_off_run.end_bearing, first_splay_length)

  runway_half_width:
    cite: Vol 1 1202b(2)
    says: The distance from the centreline to the runway's edge.
    cases:
      - when: given(runway.width)
        value: runway.width / 2
      - assumes: A runway with no stated width is as wide as the start of the departure area.
        value: der_half_width

  runway_from(station):
    cite: Vol 1 1202b(2)
    says: The pavement from a distance along the runway to the DER.
    takes: {station: ft}
    let:
      start: min(station, take_off_run.length - 1 ft)
    value: corridor(take_off_run, [start, take_off_run.length], [runway_half_width, runway_half_width])

  splay_half_width(run):
    cite: Vol 1 1202a(1)
    says: Half the width of the splay at a distance from the DER.
    takes: {run: NM}
    value: der_half_width + run * tan(departure_splay)

  splay_along(track, run):
    cite: Vol 1 1202a(1)
    says: The splay about a track that starts at the DER, or abeam it.
    takes: {run: NM}
    value: corridor(track, [0 NM, run], [der_half_width, splay_half_width(run)])

  run_to_en_route(elevation):
    cite: Vol 1 1206
    says: The distance in which the surface rises from an elevation to the en route altitude.
    takes: {elevation: ft}
    gives: NM
    value: max((en_route_altitude - elevation) * departure_slope, 1 ft)

  as_far_as_assessed(height):
    cite: Vol 1 1206
    says: A result, where the whole departure has been assessed.
    takes: {height: ft}
    value: height

  unrounded_gradient:
    cite: Vol 1 1207a
    says: The steepest gradient of any part that may be overflown.
    gives: ft/NM
    value: as_far_as_assessed(max(s.required_gradient for s in sections) * 1 NM) / 1 NM

  minimum_gradient:
    cite: Vol 1 1205
    says: The least gradient that may be published.
    reading: The text gives no rounding. A gradient goes up to the next foot per mile.
    report: true
    minimum: true
    gives: ft/NM
    cases:
      - when: so_far(unrounded_gradient) > 100 percent
        reading: The formula has no limit for an obstacle where a surface starts. No climb steeper than 45 degrees is given.
        value: not_authorized("no gradient clears {controlling_obstacle}, which stands where a surface starts")
      - value: round_up(unrounded_gradient, 1 ft/NM)

  unrounded_climb_to:
    cite: Vol 1 1207a
    says: The altitude from which the standard gradient clears every part.
    gives: ft
    value: as_far_as_assessed(max(s.required_climb_to for s in sections where applies(s.required_climb_to)))

  minimum_climb_to:
    cite: Vol 1 1205
    says: The altitude to which the gradient must be held.
    reading: The text gives no rounding. The altitude goes up to the next 100 ft.
    report: true
    minimum: true
    gives: ft
    value: round_up(unrounded_climb_to, 100 ft)

  controlling_obstacle:
    cite: Vol 1 1205
    says: The obstacle that sets the gradient or, under clear surfaces, comes nearest to one.
    report: true
    let:
      steepest: highest(s in sections where applies(s.required_climb_to) by s.required_gradient)
      nearest: highest(s in sections where applies(s.penetration) by s.penetration)
    value: if_applicable(steepest, nearest).controlling_obstacle

  close_in_note(obstacle):
    cite: Vol 1 1205c
    says: What a low obstacle is, where it stands from the DER, and its elevation.
    let:
      ahead: shown_in(round_nearest(along(obstacle, extended_centreline), 1 ft), ft)
      aside: shown_in(round_nearest(abeam(obstacle, extended_centreline), 1 ft), ft)
      side: '"right" if right_of(obstacle, extended_centreline) > 0 ft else "left"'
      what: obstacle.description if obstacle.description != "" else "{obstacle.kind}"
      top: shown_in(round_up(assumed_top(obstacle), 1 ft), ft)
    value: '"{what}, {ahead} past the DER, {aside} {side} of the centreline, {top} ASL"'

  close_in_notes:
    cite: Vol 1 1205c
    says: The notes to publish in place of a gradient.
    report: true
    minimum: true
    value: '[close_in_note(o) for s in sections for o in s.close_in_obstacles]'

  en_route_need(obstacle):
    cite: Vol 1 1720
    says: The altitude that gives an obstacle its en route clearance.
    value: assumed_top(obstacle) + 1000 ft + en_route_mountain_addition(obstacle)

  needs_gradient:
    cite: Vol 1 1208
    says: Whether obstacles call for more than the standard gradient.
    value: unrounded_gradient > standard_departure_gradient

  take_off_minima:
    cite: Vol 1 1208
    says: A departure with a gradient has a specified take-off visibility.
    when: needs_gradient
    report: true
    value: '"SPEC VIS"'

checks:
  gradient_is_steep_enough:
    cite: Vol 1 1205
    says: The published gradient, or else the standard one, clears every obstacle.
    must: (gradient otherwise standard_departure_gradient) >= minimum_gradient
    else: "The climb needs to be {minimum_gradient}; {controlling_obstacle} controls."

  gradient_is_held_long_enough:
    cite: Vol 1 1207b
    says: A gradient is published with the altitude at which it is no longer needed.
    when: given(gradient) and needs_gradient
    must: given(climb_to) and climb_to >= unrounded_climb_to
    else: "The gradient must be held to {minimum_climb_to}."

  steep_gradient_is_approved:
    cite: Vol 1 1205
    says: A gradient over 500 ft/NM needs approval.
    when: (gradient otherwise unrounded_gradient) > steepest_unapproved_gradient
    approval: gradient_approval
    else: "A gradient over {steepest_unapproved_gradient} needs the approval of Flight Standards."

  visual_climb_is_offered:
    cite: Vol 1 1208
    says: Aircraft that cannot make the gradient are given a visual climb, unless the airport is exempt.
    when: needs_gradient
    must: given(visual_climb) or given(visual_climb_exemption)
    else: A departure with a gradient needs a visual climb over the airport, or the reason for an exemption.

  en_route_altitude_is_above_the_turn:
    cite: Vol 1 1206
    says: The departure ends at an altitude that can be flown en route.
    must: en_route_altitude >= der_elevation + 1000 ft
    else: "{en_route_altitude} does not give the en route clearance over the runway itself."
