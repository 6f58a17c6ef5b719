format: 1
kind: approach
name: lnav-section-1-flat
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 25 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
altimeter: {position: 29.6741029N 40.0000000W, elevation: 200 ft, adverse_terrain: false}
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The remote altimeter adds 60 ft, so the flat surface is 160 ft below the MDA. With its 25 ft of doubt, the mast is
    a foot through it.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.0082479N 40.0157963W, elevation: 416.00 ft}
  expect:
    PFAF to MAP:
      unrounded_altitude: 400 ft
    LNAV C:
      section_1_penetration: {value: 1.00 ft, within: 0.05 ft}
      altitude_for_section_1: 620 ft
