# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 203b, 1200 and 1205: the slopes and gradients of every departure.
study: departure
for: procedure

rules:
  departure_slope:
    cite: Vol 1 1200
    says: The run of the obstacle identification surface (OIS) for each unit that it rises.
    value: "40"

  standard_departure_gradient:
    cite: Vol 1 1200
    says: The climb that every aircraft is taken to make.
    value: 200 ft/NM

  departure_surface_share:
    cite: Vol 1 203b(1)
    says: The share of a climb that lies under the surface. The other 24 percent is the clearance.
    value: 76 percent

  steepest_unapproved_gradient:
    cite: Vol 1 1205
    says: A steeper gradient needs approval.
    value: 500 ft/NM

  close_in_height:
    cite: Vol 1 1205c
    says: A climb that ends no higher than this above the departure end of the runway (DER) is not published.
    value: 200 ft

  earliest_turn_height:
    cite: Vol 1 1203b
    says: The height above the airport at which aircraft may turn.
    value: 400 ft

  departure_splay:
    cite: Vol 1 1202a(1)
    says: The angle at which a departure area widens on each side.
    value: 15 deg

  der_half_width:
    cite: Vol 1 1202a(1)
    says: Half the width of the area at the DER.
    value: 500 ft

  first_splay_length:
    cite: Vol 1 1202a(1)
    says: The length of zone 1, and of section 1 of a turning departure.
    value: 2 NM

  initial_climb_length:
    cite: Vol 1 1203b
    says: The distance from the DER at which the surface of the earliest turn starts.
    value: first_splay_length

  earliest_turn_station:
    cite: Vol 1 1202b(1)
    says: How far from the start of the runway the area of a turn begins.
    value: 2000 ft

  drawn_edge_margin:
    cite: Vol 1 1200
    says: How far a drawn edge may miss the true one. It comes off each distance that a surface rises over.
    value: 0.75 m

  gradient_over(height, run):
    cite: Vol 1 203b(2)
    says: The gradient that clears a height at a distance, both taken from the start of the climb.
    takes: {height: ft, run: NM}
    gives: ft/NM
    value: height / (departure_surface_share * max(run, 1 ft))
    examples:
      - {says: From 203b(1)., printed: true, given: {height: 152 ft, run: 1 NM}, expect: 200.0 ft/NM}
      - {given: {height: 1520 ft, run: 5 NM}, expect: 400.0 ft/NM}

  run_to_climb(height):
    cite: Vol 1 1203c
    says: The distance in which the standard gradient gains a height.
    takes: {height: ft}
    gives: NM
    value: height / standard_departure_gradient
    examples: [{printed: true, given: {height: 1000 ft}, expect: 5.00 NM}]

  longest_run_to_climb(height):
    cite: Vol 1 1203c
    says: The distance by which that height is certainly gained.
    takes: {height: ft}
    gives: NM
    value: run_to_climb(height)
