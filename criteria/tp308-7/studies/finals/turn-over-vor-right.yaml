# A turn of 20 deg to the right over the facility, 2.6 NM before the threshold.
format: 1
kind: approach
name: turn-over-vor-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0517912N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0434378N 40.0000000W, end: 30.0601445N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: straight-in, altitude: 400 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR, variation: 0E}
  IF: 29.9057974N 39.9606478W
  MAP: 30.0451085N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 1500 ft}
  - {path: TF, fix: NAV, role: FAF, altitude: 900 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Table 5-14 asks 2.5 NM of category C and 3 NM of D. The MAP is 0.1 NM past the threshold.
  ground: 0 ft
  expect:
    procedure:
      straight_in_categories: [A, B, C]
      straight_in_minima_are_authorized: fail
      map_is_not_too_late: fail
    NAV to MAP:
      primary_area:
        holds: [30.0334120N 39.9790710W, 30.0334120N 40.0209290W]
        excludes: [30.0334120N 39.9786870W, 30.0334120N 40.0213130W]
      evaluation_area:
        holds: [30.0334118N 39.9777910W, 30.0001671N 40.0000000W, 30.0449414N 40.0000000W]
        excludes: [30.0334118N 40.0225930W, 29.9998329N 40.0000000W, 30.0452755N 40.0000000W]
