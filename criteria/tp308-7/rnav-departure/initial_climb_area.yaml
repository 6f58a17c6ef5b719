# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix B and 4.3.11 to 4.3.14: how a route leaves the runway. initial_climb_geometry.yaml draws the
# initial climb area (ICA).
study: departure
for: route
module: initial_climb_area
template: true
extends: initial_climb_geometry

rules:
  ica_start_elevation:
    cite: Vol 2 App B 2
    says: The elevation of the surface at the ICA baseline.
    gives: ft
    value: clearway_surface_start(take_off_run.length + runway.clearway, take_off_run.length, der_elevation)

  departure_reference_point:
    cite: Vol 2 4.3.16a(i)
    says: The DRP, which is the earliest point of a turn.
    gives: position
    value: pbn_departure_reference_point(take_off_run.start, take_off_run.end)

  design_gradient:
    cite: Vol 2 4.3.12
    says: The gradient for which the areas are drawn, which is the published one.
    gives: ft/NM
    value: max(round_down(gradient, 1 ft/NM) otherwise standard_departure_gradient, standard_departure_gradient)

  lnav_engagement_altitude:
    cite: Vol 2 4.1.5a
    says: The lowest altitude at which an aircraft starts to follow the route.
    gives: ft
    value: airport.elevation + 500 ft

  gradient_ends_below(altitude):
    cite: Vol 2 4.2.10
    says: Where the published gradient ends, on the way to an altitude.
    takes: {altitude: ft}
    gives: ft
    value: min(max(climb_to otherwise altitude, ica_start_elevation), altitude)

  run_to_altitude(altitude):
    cite: Vol 2 4.3.12
    says: The distance from the baseline to an altitude, at the published gradient and then at the standard one.
    takes: {altitude: ft}
    gives: NM
    let:
      steep: va_leg_length(ica_start_elevation, gradient_ends_below(altitude), design_gradient)
    value: max(steep + va_leg_length(gradient_ends_below(altitude), altitude, standard_departure_gradient), 100 ft)

  opening_leg:
    cite: Vol 2 4.3.11
    says: The leg that leaves the runway.
    gives: leg
    value: first(l in legs where l.path != "IF") otherwise missing("{name} has no leg that leaves the runway")

  ica_ends_at:
    cite: Vol 2 4.3.11
    says: What ends the ICA.
    gives: one of altitude, intercept, fix
    let:
      place: opening_leg.fix.position
    cases:
      - when: opening_leg.path in ["VA", "CA"]
        value: '"altitude"'
      - when: opening_leg.path in ["VI", "CI"]
        value: '"intercept"'
      - when: opening_leg.path not in ["DF", "CF", "TF"]
        value: not_assessed("an RNAV departure cannot open with a {opening_leg.path} leg")
      - when: along(place, ica_centreline) > 0 NM and abeam(place, ica_centreline) <= der_half_width
        cite: Vol 2 4.1.3
        reading: A first fix within 500 ft of the extended centreline is taken to be on it.
        value: '"fix"'
      - when: opening_leg.path == "CF"
        value: '"intercept"'
      - when: opening_leg.path == "DF"
        reading: A first DF leg to a fix off the centreline is drawn as VA-DF, with the turn at 400 to 500 ft.
        value: '"altitude"'
      - value: not_assessed("a first TF leg must end on the extended centreline")

  climb_is_implied:
    cite: Vol 2 4.3.11
    says: Whether the first leg is flown only after a climb that the study does not write as a leg.
    gives: boolean
    value: opening_leg.path in ["DF", "CF"] and ica_ends_at != "fix"

  ica_turn_altitude:
    cite: Vol 2 4.3.12
    says: The altitude by which the turn out of the ICA has started.
    gives: ft
    value: opening_leg.altitude if opening_leg.path in ["VA", "CA"] else lnav_engagement_altitude

  ica_relies_on_gradient:
    cite: Vol 2 4.3.12
    says: Whether the standard gradient would give a longer ICA, or the larger area and lower surface of an early turn.
    gives: boolean
    let:
      standard_run: va_leg_length(ica_start_elevation, lnav_engagement_altitude, standard_departure_gradient)
    cases:
      - {when: design_gradient == standard_departure_gradient, value: "false"}
      - {when: ica_ends_at == "altitude", value: "true"}
      - value: >-
          any(l.entry == "intercept" and l.ica_length - l.lead < standard_run
          for flown in [runway_legs] + other_drawings for l in flown)

  ica_is_on_runway_heading:
    cite: Vol 2 4.3.14
    says: Whether a first heading, or a course to a fix ahead, follows the extended centreline.
    reading: >-
      Headings are rounded and variation drifts, so one within 3 degrees is accepted. The route is then drawn both on
      the centreline and on that heading.
    gives: boolean
    value: >-
      opening_leg.path in ["DF", "TF"] or climb_is_implied
      or abs(opening_leg.coded_bearing - take_off_run.end_bearing) <= 3 deg

checks:
  va_leg_ends_high_enough:
    cite: Vol 2 4.1.5a
    says: A VA leg ends at least 500 ft above the airport.
    when: opening_leg.path in ["VA", "CA"]
    must: opening_leg.altitude >= lnav_engagement_altitude
    else: "The first leg must climb to {lnav_engagement_altitude}."

  vi_leg_is_long_enough:
    cite: Vol 2 4.1.5b
    says: A VI leg is at least 1 NM long, and long enough to climb to 500 ft above the airport.
    when: ica_ends_at == "intercept"
    must: ica_length >= max(1 NM, run_to_altitude(lnav_engagement_altitude))
    else: >-
      The course is met after {ica_length}, and the climb needs {max(1 NM, run_to_altitude(lnav_engagement_altitude))}.
      Move the intercept, or publish a steeper gradient to {lnav_engagement_altitude}.

  near_first_fix_is_flown_over:
    cite: Vol 2 4.1.5b
    says: Without a gradient, a fix within 2 NM of the DER is flown over, and a DF leg with a slight turn follows.
    when: ica_ends_at == "fix" and ica_length < 2 NM and design_gradient == standard_departure_gradient
    must: >-
      opening_leg.fly_over
      and if_applicable(item(runway_legs, 2).leg.path == "DF" and item(runway_legs, 2).turn_angle <= 15 deg, false)
    else: "{opening_leg.fix} must be a fly-over fix, followed by a DF leg that turns 15 degrees or less."

  ica_is_not_too_long:
    cite: Vol 2 4.1.5c
    says: A VA or VI leg, and the ICA of any other (Appendix B 1b), is at most 10 NM long.
    must: ica_length - (if_applicable(item(runway_legs, 2).lead, 0 NM) if ica_ends_at == "fix" else 0 NM) <= 10 NM
    else: "The initial climb is {ica_length} long at {design_gradient}."
