# An ILS with a low crossing height, whose fix takes the DME of a VOR 6.8 deg off the course.
format: 1
kind: approach
fallback: tp308
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 100 ft, width: 150 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 35 ft}
minima: [{line: ILS, altitude: 300 ft}]
glide_slope_mast: {position: 30.0027496N 39.9990523W, height: 36 ft}
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  VOR: {position: 30.0835319N 39.9769473W, type: VOR/DME, variation: 0E}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1750 ft, dme_navaid: VOR}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: The GQS is level for 95 ft, and is at 166.6 ft 2,000 ft out. At 100 ft out, the 80:1 slope allows 1.25 ft.
  ground: 90 ft
  obstacles:
    - {id: through, position: 29.9945008N 40.0003159W, elevation: 167.60 ft}
    - {id: low, position: 29.9997250N 40.0000000W, elevation: 101.2 ft}
  expect:
    GQS to 300 ft:
      controlling_obstacle: through
      greatest_penetration: 1.0 ft
      qualification_surface_is_clear: fail
    procedure: {dme_can_replace_the_marker: fail, mast_is_low_enough: fail}
