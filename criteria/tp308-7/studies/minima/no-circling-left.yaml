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
circling_categories: [C, D]
no_circling:
  - {sides: [{runway: 36, side: left}], categories: [D]}

test:
  says: >-
    8,000 ft beyond each threshold, the splay lies 100 + 8,000 tan 10 = 1,511 ft to the left of the centreline.
    Category C is not restricted.
  ground: 100 ft
  obstacles:
    - {id: protected, position: 45.038397N 075.005727W, elevation: 500 ft}  # 30 ft inside the splay
    - {id: excluded, position: 45.038397N 075.005960W, elevation: 900 ft}  # 30 ft beyond it
  expect:
    procedure: {circling_notes: ["No circling left of runway 36 (categories D)."]}
    circling area C: {controlling_obstacle: excluded, minimum_altitude: 1200 ft}
    circling area D:
      controlling_obstacle: protected
      minimum_altitude: 800 ft
      evaluation_area:  # at the near splay, at the runway's edge, and on the other side
        holds: [44.978058N 075.005721W, 45.008228N 075.000309W, 45.008217N 074.949738W]
        excludes: [44.978058N 075.005953W, 45.008228N 075.000464W]
