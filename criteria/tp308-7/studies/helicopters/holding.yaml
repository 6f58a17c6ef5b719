format: 1
kind: holding
name: holding
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR, variation: 0E}
holds:
  LOW: {fix: NAV, navaid: NAV, course: 360 degM, turn: right, altitude: 2000 ft, highest_altitude: 2000 ft}

test:
  says: >-
    A helicopter hold at 2,000 ft takes pattern 1, with no published speed.
  expect:
    LOW: {template_number: 1}
