format: 1
kind: approach
name: par-beside-the-final
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: PAR
facility: RDR
glidepath: {angle: 4 deg, crossing_height: 0 ft}
fixes:
  RDR: {position: 29.9999999N 39.9961611W, type: radar, variation: 0E}
  FAR: {position: 30.1670668N 40.0000000W, type: VOR/DME, variation: 0E}
  FAF: 29.8997579N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1300 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: CF, fix: FAR, navaid: FAR, course: 360 degM, altitude: 2500 ft}
minima: [{line: PAR, altitude: 500 ft}]

test:
  says: >-
    From a DA of 500 ft the MAP is 7,150 ft out, where the final's primary area reaches 1,323 ft from the course. The
    surface starts 1 NM later, at 500 - 150 = 350 ft. 1,500 ft out the final's surfaces end 1,129 ft from the course,
    and two masts 1,200 ft from it are in section 1A alone. The ridge, 5.5 NM out, is under section 2 (1,429 ft) and
    above the helicopter.
  obstacles:
    - {id: left, position: 29.9957381N 40.0037906W, elevation: 360 ft}
    - {id: right, position: 29.9957381N 39.9962094W, elevation: 351 ft}
    - {id: ridge, position: 29.9081114N 40.0000000W, elevation: 1400 ft}
  expect:
    FAF to MAP: {final_surfaces_are_clear: pass, level_run_is_clear: fail}
    missed approach A: {surface_is_clear: fail, greatest_penetration: 10 ft}
    "missed approach A, section 1A: right": {penetration: 1 ft}
