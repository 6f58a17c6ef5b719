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
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft}
  18: {threshold: 45.013713N 075.000000W, end: 45.000000N 075.000000W, displaced_threshold: 1000 ft}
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
categories: [A, B, C, D, E]

test:
  says: >-
    Each category has an obstacle 30 ft inside its area, which the smaller categories miss, and a higher one 30 ft
    outside, which the next category takes. The arcs are about the ends of the runway, not its displaced threshold.
  ground: 100 ft
  obstacles:
    - {id: in-A, position: 45.008224N 074.969576W, elevation: 401 ft}  # east of the runway
    - {id: out-A, position: 45.008224N 075.030656W, elevation: 501 ft}  # west
    - {id: in-B, position: 45.008223N 074.964878W, elevation: 601 ft}  # east of the runway
    - {id: out-B, position: 45.008223N 075.035354W, elevation: 701 ft}  # west
    - {id: in-C, position: 45.008221N 074.960180W, elevation: 801 ft}  # east of the runway
    - {id: out-C, position: 45.008221N 075.040052W, elevation: 901 ft}  # west
    - {id: in-D, position: 45.008215N 074.946085W, elevation: 1001 ft}  # east of the runway
    - {id: out-D, position: 45.008215N 075.054147W, elevation: 1101 ft}  # west
    - {id: in-E, position: 45.008179N 074.894402W, elevation: 1201 ft}  # east of the runway
    - {id: out-E, position: 45.008179N 075.105830W, elevation: 1301 ft}  # west
  expect:
    circling area A:
      controlling_obstacle: in-A
      minimum_altitude: 720 ft
      evaluation_area:  # north, north-east and south of the ends
        holds: [45.038038N 075.000000W, 45.031715N 074.978479W, 44.978418N 075.000000W]
        excludes: [45.038203N 075.000000W, 45.031831N 074.978314W, 44.978253N 075.000000W]
    circling area B:
      controlling_obstacle: in-B
      minimum_altitude: 920 ft
      evaluation_area:  # north, north-east and south of the ends
        holds: [45.041371N 075.000000W, 45.034071N 074.975154W, 44.975085N 075.000000W]
        excludes: [45.041536N 075.000000W, 45.034187N 074.974990W, 44.974920N 075.000000W]
    circling area C:
      controlling_obstacle: in-C
      minimum_altitude: 1120 ft
      evaluation_area:  # north, north-east and south of the ends
        holds: [45.044704N 075.000000W, 45.036427N 074.971829W, 44.971752N 075.000000W]
        excludes: [45.044869N 075.000000W, 45.036543N 074.971665W, 44.971587N 075.000000W]
    circling area D:
      controlling_obstacle: in-D
      minimum_altitude: 1320 ft
      evaluation_area:  # north, north-east and south of the ends
        holds: [45.054703N 075.000000W, 45.043494N 074.961853W, 44.961753N 075.000000W]
        excludes: [45.054867N 075.000000W, 45.043611N 074.961688W, 44.961588N 075.000000W]
    circling area E:
      controlling_obstacle: in-E
      minimum_altitude: 1520 ft
      evaluation_area:  # north, north-east and south of the ends
        holds: [45.091365N 075.000000W, 45.069400N 074.925252W, 44.925090N 075.000000W]
        excludes: [45.091530N 075.000000W, 45.069517N 074.925087W, 44.924925N 075.000000W]
