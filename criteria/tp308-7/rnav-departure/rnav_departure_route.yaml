# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, chapter 4: an RNAV 1 or RNP 1 departure from one runway, with the transitions that follow it.
study: departure
for: route
module: rnav_departure_route
when: rnav and given(runway)
cite: Vol 2 4.4.3
extends: [departure_climb, initial_climb_area, rnav_departure_limits]

rules:
  route_is_covered:
    cite: Vol 2 4.1.1
    says: Criteria for this route exist.
    value: "true"

  legs_to_fly(written):
    cite: Vol 2 4.3.1
    says: The legs of a route or a transition, without an IF that only names the fix at which the aircraft is.
    takes: {written: list of leg}
    gives: list of leg
    value: >-
      [l for l in written
      where l.path != "IF" or (l != first(written) and (l.fix != l.previous_leg.fix otherwise true))]

  continued(start, onward, label):
    cite: Vol 2 4.3.1
    says: A leg, and those after it as far as the chapter has a construction for them.
    takes: {start: departure_leg, onward: list of leg, label: text}
    gives: list of departure_leg
    let:
      skipped: 1 if start.is_initial_climb and label == name else 0
      ending: drawing_name(start.on_heading, start.as_standard)
      chain: >-
        fold(made from [start] over l in onward by made + [departure_leg(leg = l, previous = last(made),
        on_heading = start.on_heading, as_standard = start.as_standard,
        name = "{label} leg {place_of(onward, l) + skipped}{ending}")])
    value: '[each for each in chain where each.is_constructed]'

  legs_after_ica:
    cite: Vol 2 4.3.11
    says: The legs that follow the initial climb.
    gives: list of leg
    value: '[l for l in legs_to_fly(legs) where l != opening_leg or climb_is_implied]'

  drawing_name(on_heading, as_standard):
    cite: Vol 2 4.3.1
    says: What follows a leg's name where the route is drawn again.
    takes: {on_heading: boolean, as_standard: boolean}
    gives: text
    let:
      heading: '" (first heading)" if on_heading else ""'
      standard: '" (standard turn)" if as_standard else ""'
    value: '"{heading}{standard}"'

  drawing(on_heading, as_standard):
    cite: Vol 2 4.3.1
    says: The initial climb and the legs that follow it, drawn in one way.
    takes: {on_heading: boolean, as_standard: boolean}
    gives: list of departure_leg
    let:
      climb: >-
        departure_leg(name = "{name} initial climb{drawing_name(on_heading, as_standard)}", leg = opening_leg,
        on_heading = on_heading, as_standard = as_standard)
    value: continued(climb, legs_after_ica, name)

  runway_legs:
    cite: Vol 2 4.3.1
    says: Those legs from the centreline. The limits on legs and turns are checked on them.
    gives: list of departure_leg
    value: drawing(false, false)

  other_drawings:
    cite: Vol 2 4.3.14
    says: The same legs on a first heading that is not quite the runway's, and with a standard turn where that may apply.
    gives: list of list of departure_leg
    let:
      is_askew: >-
        opening_leg.path in ["VA", "CA", "VI", "CI"] and ica_is_on_runway_heading
        and rnav_is_a_turn(opening_leg.coded_bearing - ica_centreline.start_bearing)
      headings: '[false, true] if is_askew else [false]'
    value: >-
      [drawing(h, false) for h in headings where h]
      + [drawing(h, true) for h in headings where any(l.may_be_standard_intercept for l in drawing(h, false))]

  leg_into(transition):
    cite: Vol 2 4.3.1
    says: The leg that ends at the first fix of a transition.
    takes: {transition: route}
    gives: departure_leg
    value: >-
      last([l for l in runway_legs where l.ends_at_fix and (l.leg.fix == first(transition.legs).fix otherwise false)])

  paths_after(flown):
    cite: Vol 2 4.3.1
    says: Each RNAV transition that one drawing of the route leads to.
    takes: {flown: list of departure_leg}
    gives: list of departure_path
    value: >-
      [departure_path(transition = t, written = count(legs_to_fly(t.legs)),
      flown = [l for l in continued(start, legs_to_fly(t.legs), "{name} {t.name}") where l != start])
      for t in [each for each in transitions where each.rnav and applies(leg_into(each))]
      for start in flown where place_of(flown, start) == place_of(runway_legs, leg_into(t))]

  transition_paths:
    cite: Vol 2 4.3.1
    says: Each RNAV transition that the route leads to, as it is flown from this runway.
    gives: list of departure_path
    value: paths_after(runway_legs)

  other_transition_paths:
    cite: Vol 2 4.3.14
    says: The same in the other drawings.
    gives: list of departure_path
    value: '[p for flown in other_drawings for p in paths_after(flown)]'

  departure_legs:
    cite: Vol 2 4.3.1
    says: All the legs that can be flown from this runway.
    gives: list of departure_leg
    value: runway_legs + [l for p in transition_paths for l in p.flown]

  redrawn_legs:
    cite: Vol 2 4.3.14
    says: The same in the other drawings. A standard turn leaves the ICA as it is.
    gives: list of departure_leg
    value: >-
      [l for flown in other_drawings for l in flown where not (l.is_initial_climb and l.as_standard)]
      + [l for p in other_transition_paths for l in p.flown]

  in_every_drawing(plain):
    cite: Vol 2 4.3.14
    says: A leg from the centreline, with each other drawing of it.
    takes: {plain: departure_leg}
    gives: list of departure_leg
    value: >-
      [plain] + [l for l in redrawn_legs where l.leg == plain.leg and l.is_initial_climb == plain.is_initial_climb]

  sections:
    cite: Vol 2 4.4.1
    says: Each leg is evaluated by itself, so an obstacle where areas overlap is evaluated in each.
    subjects: true
    value: '[l.section for l in departure_legs + redrawn_legs where l.is_under_surface]'

  construction:
    cite: Vol 2 4.3.11
    says: How the departure opens.
    report: true
    cases:
      - when: ica_ends_at == "altitude"
        value: '"RNAV climb to an altitude"'
      - when: ica_ends_at == "intercept"
        value: '"RNAV climb to a course"'
      - value: '"RNAV climb to a fix"'

  flight_track:
    cite: Vol 2 4.3.1
    says: The nominal track, up to the transitions.
    report: true
    draw: profile
    value: joined([l.track for l in runway_legs where l.is_under_surface])

  turn_altitudes:
    cite: Vol 2 4.2.1
    says: The projected altitude at each fix, up to the transitions.
    report: true
    gives: list of ft
    value: '[round_nearest(l.end_altitude, 10 ft) for l in runway_legs where l.ends_at_fix]'

  unfinished_ends:
    cite: Vol 2 4.3.27
    says: The last legs at which the aircraft is neither at the en route altitude nor under radar.
    gives: list of departure_leg
    let:
      whole: count(runway_legs) > count(legs_after_ica)
      goes_on: any(leg_into(p.transition) == last(runway_legs) and count(p.flown) > 0 for p in transition_paths)
      own: '[] if whole and (goes_on or ends_under_radar) else [last(runway_legs)]'
      others: >-
        [last([leg_into(p.transition)] + p.flown) for p in transition_paths
        where not (ends_under_radar and count(p.flown) == p.written)]
    value: '[l for end in own + others for l in in_every_drawing(end) where not l.reaches_en_route_altitude]'

  as_far_as_assessed(height):
    replaces: true
    cite: Vol 2 4.3.27
    says: Where the assessed legs end too low, what lies beyond may need more.
    takes: {height: ft}
    cases:
      - when: not ica_is_on_runway_heading
        value: partly_assessed(height, "the first heading of {name} leaves the extended centreline")
      - when: count(unfinished_ends) > 0
        value: >-
          at_least(height, "{first(unfinished_ends)} ends under the en route altitude, and no leg after it is
          assessed")
      - value: height

  unrounded_gradient:
    replaces: true
    cite: Vol 2 4.4.3
    says: The steepest gradient of any leg. Areas drawn for a published gradient prove nothing about a lower one.
    gives: ft/NM
    let:
      drawn_for: design_gradient if ica_relies_on_gradient else standard_departure_gradient
    value: as_far_as_assessed(max([drawn_for] + [s.required_gradient for s in sections]) * 1 NM) / 1 NM

  unrounded_climb_to:
    replaces: true
    cite: Vol 2 4.2.10
    says: The altitude that clears every leg, and at least that up to which the ICA is drawn for the gradient.
    gives: ft
    let:
      drawn_to: '[gradient_ends_below(ica_turn_altitude)] if ica_relies_on_gradient else []'
    value: >-
      as_far_as_assessed(max(drawn_to + [s.required_climb_to for s in sections where applies(s.required_climb_to)]))

  departure_altitude:
    cite: Vol 2 4.3.26
    says: The en route altitude or, if that is higher, the altitude from which the standard gradient is enough.
    report: true
    gives: ft
    value: max(en_route_altitude, if_applicable(minimum_climb_to, en_route_altitude))

  least_altitude_after(run):
    cite: Vol 2 4.4.3
    says: The altitude of an aircraft that makes the published gradient as far as it applies, and then the standard one.
    takes: {run: NM}
    gives: ft
    let:
      steep: min(run, run_to_altitude(climb_to) otherwise 0 NM)
    value: ica_start_elevation + steep * design_gradient + (run - steep) * standard_departure_gradient

  surface_at_end:
    cite: Vol 2 4.4.4
    says: The elevation of the surface at the last fix, from which a climb in a hold would start.
    report: true
    gives: ft
    let:
      lowest_end: min(l.origin_elevation + l.run_to_end / departure_slope for l in in_every_drawing(last(runway_legs)))
    value: min(lowest_end, en_route_altitude)
