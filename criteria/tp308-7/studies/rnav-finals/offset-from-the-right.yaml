format: 1
kind: approach
name: offset-from-the-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [D]
circling_categories: []
minima: [{line: LNAV/VNAV}, {line: LPV}]
fixes:
  PFAF: 29.9186589N 39.9794738W
  MAP: 29.9997141N 40.0026748W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The course comes from 14 degrees to the right of the centreline, and crosses it 3,500 ft out. That rules out LPV,
    raises the least LNAV/VNAV height, and widens the GQS to 534 ft beyond the decision point. Without a cold
    temperature, ISA less 40 C is taken.
  ground: 90 ft
  expect:
    LPV D:
      minimum_altitude: not authorized
    LNAV/VNAV D:
      altitude_for_section_1: 355 ft
    LNAV/VNAV GQS to 355 ft:
      evaluation_area:
        holds: [29.9896503N 39.9981023W, 29.9892375N 40.0016554W]
        excludes: [29.9896702N 39.9980103W, 29.9892375N 40.0017185W]
    procedure:
      design_cold_temperature: -25 degC
      rnav_final_is_on_the_centreline: advice
