format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
airport: {name: TEST, position: 45.008228N 075.000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
runways:  # 6,000 ft long, running north
  36: {threshold: 45.000000N 075.000000W, end: 45.016456N 075.000000W, width: 200 ft,
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft, landing_surface: non-precision, approach_lights: MALSR}
  18: {threshold: 45.016456N 075.000000W, end: 45.000000N 075.000000W, width: 200 ft}
fixes:
  VOR: {position: 44.916675N 075.000000W, type: VOR/DME, variation: 0E}  # 5 NM before the threshold
  MAP: 45.000000N 075.000000W
  END: 45.249968N 075.000000W
type: VOR
runway: 36
facility: VOR
final:
  - {path: IF, fix: VOR, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: TF, fix: END, altitude: 4000 ft}
categories: [A, D]
minima:
  - {line: straight-in, categories: [A], altitude: 620 ft, visibility: 1 SM, rvr: 5000 ft}
  - {line: straight-in, categories: [D], altitude: 600 ft, visibility: 0.75 SM, rvr: 4000 ft}
  - {line: ILS, altitude: 300 ft}

test:
  says: >-
    351 + 250 rounds up to 620 ft, a HAT of 520 ft: 1.5 SM, less 0.5 SM for the lights. Circling A is raised from its
    least height to the straight-in MDA, and gets no credit. Circling D is at its least height of 600 ft.
  ground: 100 ft
  obstacles:
    - {id: mast, position: 44.950005N 075.000000W, elevation: 351 ft}  # on final, 3 NM out
  expect:
    procedure: {procedure_name: VOR RWY 36, stated_minima_are_checked: fail, use_suits_the_aerodrome: pass}
    straight-in A:
      status: pass
      minimum_altitude: 620 ft
      controlled_by: the final segment
      height: 520 ft
      visibility: 1.00 SM
      runway_visual_range: 5000 ft
    straight-in D:
      stated_altitude_is_high_enough: fail
      stated_visibility_is_enough: fail
      stated_range_is_enough: fail
    circling A: {minimum_altitude: 620 ft, visibility: 1.50 SM, circling_can_be_published: pass}
    circling D: {minimum_altitude: 700 ft, controlled_by: the least height, height: 600 ft, visibility: 2.00 SM}
