format: 1
kind: approach
name: turning-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81474074N 40.00000000W
  FAF: 29.91498416N 40.00000000W
  MAP: 30.00000000N 40.00000000W
  SIDE: {position: 29.94952165N 40.30695616W, type: VOR, variation: 0E}
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 700 ft}
  - {path: DF, fix: SIDE, turn: left, altitude: 3000 ft}
minima: [{line: ILS, altitude: 300 ft}]

test:
  says: >-
    A turn at 700 ft from a DA of 300 ft extends section 1b by 6,078 ft, so that section 2 starts at 579.26 ft. The
    obstacles are a foot through and a foot below it, 6,000 ft from the end of the extension and from the outer
    boundary of section 1c.
  ground: 90 ft
  obstacles:
    - {id: extension, position: 30.03050380N 40.00000000W, elevation: 528.31 ft}
    - {id: extension-below, position: 30.03050380N 40.00000000W, elevation: 526.31 ft}
    - {id: ahead, position: 30.05271494N 40.00000000W, elevation: 730.26 ft}
    - {id: ahead-below, position: 30.05271494N 40.00000000W, elevation: 728.26 ft}
    - {id: inside, position: 29.99452688N 40.02401404W, elevation: 730.26 ft}
    - {id: inside-below, position: 29.99452688N 40.02401404W, elevation: 728.26 ft}
    - {id: other-side, position: 29.99452688N 39.97598596W, elevation: 2500.00 ft}
  expect:
    missed approach A:
      is_turning: true
      turn_height: 579.26 ft
      turn_is_high_enough: pass
      penetrations:
        - "missed approach A, section 1b extended: extension"
        - "missed approach A, section 2: ahead"
        - "missed approach A, section 2: inside"
    "missed approach A, section 1b extended: extension": {penetration: {value: 1 ft, within: 0.3 ft}}
    "missed approach A, section 2: ahead": {penetration: {value: 1 ft, within: 0.3 ft}}
    "missed approach A, section 2: inside": {penetration: {value: 1 ft, within: 0.3 ft}}
