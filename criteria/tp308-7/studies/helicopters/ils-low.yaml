format: 1
kind: approach
name: ils-low
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, end_elevation: 0 ft,
    touchdown_zone_elevation: 0 ft, width: 150 ft, approach_lights: none}
runway: "36"
type: ILS
name_letter: Z
facility: LOC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
par_missed_approach_reason: A mast past the runway
low_height_approval: Letter 2
fixes:
  LOC: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  FAR: {position: 30.2673049N 40.0000000W, type: VOR/DME, variation: 0E}
  MID: 29.9164650N 40.0000000W
  FAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: MID, role: IF, navaid: LOC, altitude: 1700 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: LOC, course: 360 degM, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: LOC, course: 360 degM}
missed_approach:
  - {path: CF, fix: FAR, navaid: FAR, course: 360 degM, altitude: 2000 ft}

test:
  says: >-
    The GPI is 954 ft past the threshold, and the least DH is 100 ft. A mast 3,000 ft past the GPI is 10 ft through
    the 20:1 surface, and raises the DA by that. The MAP is then 1,145 ft out, where the X surface is 802 ft wide on
    each side, and a PAR's transitional surface 1,240 ft.
  obstacles:
    - {id: mast, position: 30.0108721N 40.0000000W, elevation: 159.9 ft}
  expect:
    procedure: {ils_missed_approach_criteria: "Volume 5, 168 to 171"}
    ILS A: {minimum_altitude: 110 ft, controlled_by: the missed approach}
    missed approach A:
      surface_is_clear: pass
      primary_area: {holds: [30.0013748N 39.9974993W], excludes: [30.0013748N 39.9974361W]}
      evaluation_area: {holds: [30.0013747N 40.0038869W], excludes: [30.0013747N 40.0039501W]}
