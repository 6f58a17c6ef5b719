# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.4: what the obstacles in one leg's area ask of the climb.
study: departure
for: departure_section
module: rnav_departure_section
when: given(rnav_leg)
extends: departure_section
instead: true
cite: Vol 2 4.4.2

rules:
  primary_area:
    cite: Vol 2 4.3.1
    says: The primary part of the ground.
    report: true
    value: overlap(primary, ground)

  outside_primary(position):
    replaces: true
    cite: Vol 2 4.4.2
    says: The distance into the secondary area, square to the primary boundary.
    gives: ft
    value: 0 ft if rnav_leg.is_initial_climb or rnav_leg.is_direct else distance_to(position, primary)

  surface_elevation(position):
    replaces: true
    cite: Vol 2 4.4.2
    says: The elevation of the obstacle clearance surface.
    reading: >-
      Appendix B takes the 12 to 1 rise off the obstacle, and calculator 2-4 takes it off the climb, where it is worth
      only 76 percent as much. The calculator's lower surface is used.
    draw: surface
    gives: ft
    let:
      abeam: departure_primary_elevation(rnav_leg.run_to(position), rnav_leg.origin_elevation)
    value: departure_secondary_elevation(abeam, departure_surface_share * outside_primary(position))

  gradient_for(obstacle):
    replaces: true
    cite: Vol 2 4.4.3
    says: The gradient that clears one obstacle.
    gives: ft/NM
    let:
      top: top_to_clear(obstacle)
      outside: outside_primary(obstacle)
      from_origin: rnav_departure_gradient(top, rnav_leg.origin_elevation, rnav_leg.run_to(obstacle), outside)
      from_baseline: rnav_departure_gradient(top, der_elevation, rnav_leg.run_ahead(obstacle), outside)
    cases:
      - when: rnav_leg.ica_awaits_gradient and rnav_leg.run_ahead(obstacle) > 0 NM
        cite: Vol 2 4.3.12
        reading: >-
          4.3.12 and 4.5.3 end a VA leg's ICA by the gradient that obstacles require, and none is stated. With the ICA
          drawn for the gradient that clears an obstacle along the centreline, 4.4.1 asks no more. That one is proposed
          where it is the lesser. State it, and evaluate again.
        value: min(from_origin, max(from_baseline, standard_departure_gradient + 1 ft/NM))
      - cite: Vol 2 4.4.1
        says: A stated gradient, and any other first turn, is measured from the ICA as it is drawn.
        value: from_origin

  altitude_to_clear(obstacle):
    replaces: true
    cite: Vol 2 4.2.10
    says: The altitude at which the gradient for an obstacle ends.
    reading: The clearance is counted from the start of the ICA in every leg, which gives the most.
    gives: ft
    let:
      top: top_to_clear(obstacle)
    value: top + rnav_departure_clearance(top, der_elevation, outside_primary(obstacle))
