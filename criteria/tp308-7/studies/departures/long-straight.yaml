# Long straight departures. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 9000 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
fixes:
  FAR: {position: 1.8374408N 40.0000000W, type: VOR, variation: 0E}
  VOR: {position: 1.2009863N 40.0000000W, type: VOR, variation: 0E}
  NDB: {position: 1.0167489N 40.0000000W, type: NDB, variation: 0E}
routes:
  FAR:
    runway: "36"
    legs:
      - {path: CF, fix: FAR, navaid: FAR, course: 360 degM}
      - {path: FM, fix: FAR, navaid: FAR, course: 90 degM}
  NDB: {runway: "36", legs: [{path: FM, fix: NDB, navaid: NDB, course: 360 degM}]}
  HEADING:
    runway: "36"
    legs:
      - {path: VA, course: 360 degM, altitude: 2500 ft}
      - {path: FM, fix: VOR, navaid: VOR, course: 360 degM}
  ZIGZAG:
    runway: "36"
    en_route_altitude: 1500 ft
    legs:
      - {path: VA, course: 346 degM, altitude: 700 ft}
      - {path: VA, course: 10 degM, altitude: 1000 ft}
      - {path: FM, fix: VOR, navaid: VOR, course: 360 degM}

test:
  says: >-
    The surface is at 5,416.6 ft 35 NM out, also where only the en route width covers the ground. At 48 NM and 1 NM into
    the secondary area it is at 7,897.7 ft, though the next leg passes over there. An NDB's secondary area is never
    more than 500 ft higher than the primary, so 6,676.1 ft at 40 NM. A heading to 2,500 ft is flown for 12 NM without
    guidance, where the splay is 3.30 NM wide on each side.
  obstacles:
    - {id: beside, position: 1.5862084N 40.0582510W, elevation: 5417.6 ft}
    - {id: before the turn, position: 1.8039414N 39.9167750W, elevation: 7898.7 ft}
    - {id: far aside, position: 1.6699494N 40.1221656W, elevation: 7176.1 ft}
  expect:
    FAR: {route_has_guidance_in_time: pass, en_route_altitude_has_its_clearance: pass}
    FAR section 1: {controlling_obstacle: beside, penetration: {value: 1 ft, within: 0.3 ft}}
    FAR section 1 secondary: {controlling_obstacle: before the turn, penetration: {value: 1 ft, within: 0.3 ft}}
    NDB section 1 secondary: {controlling_obstacle: far aside, penetration: {value: 500 ft, within: 0.3 ft}}
    HEADING: {route_has_guidance_in_time: fail, opening_climb_is_simple: pass}
    ZIGZAG: {opening_climb_is_simple: not-assessed}
    HEADING section 1:
      evaluation_area:
        holds: [1.2009858N 39.9453748W, 1.2009858N 40.0546252W]
        excludes: [1.2009858N 39.9448756W, 1.2009858N 40.0551244W]
