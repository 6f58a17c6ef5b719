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
  09: {threshold: 45.008228N 075.007733W, end: 45.008228N 074.992267W, width: 100 ft}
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
circling_categories: [D]
no_circling:
  - sides: [{runway: 36, side: right}, {runway: 09, side: left}]

test:
  says: >-
    Runway 09 crosses the middle of 36, and is 4,000 ft long. Only the north-east corner is taken out. 8,000 ft east of
    the end of 09, its splay lies 50 + 8,000 tan 10 = 1,461 ft north of its centreline.
  expect:
    circling area D:
      evaluation_area:  # by the splay of 09, by that of 36, and in the other corners
        holds: [45.012145N 074.961335W, 45.038397N 074.994273W, 44.989026N 074.972945W,
          45.027424N 075.027073W]
        excludes: [45.012310N 074.961334W, 45.038397N 074.994040W]
