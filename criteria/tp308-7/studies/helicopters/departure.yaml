format: 1
kind: departure
name: departure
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
en_route_altitude: 3000 ft
fixes:
  VOR: {position: 30.0739190N 39.4237369W, type: VOR, variation: 0E}
  AHEAD: {position: 30.3708013N 39.9330887W, type: VOR, variation: 0E}
diverse_departures: {"36": "36"}
routes:
  EAST:
    runway: "36"
    legs: [{path: VA, course: 360 degM, altitude: 1000 ft}, {path: CF, fix: VOR, navaid: VOR, course: 90.3 degM}]
  SLANT: {runway: "36", legs: [{path: CF, fix: AHEAD, navaid: AHEAD, course: 10 degM}]}

test:
  says: >-
    An obstacle 0.9 NM past the DER is 342 ft high, which is 76 percent of 500 ft/NM. Zone 2 starts at 1 NM, where the
    20:1 surface is 304 ft high, but zone 1 is still 2 NM long. The turn at 1,000 ft has its surface from 2.5 NM, and
    its outer boundary, of 2 NM radius, from 5 NM. Positions were worked out with pyproj.
  obstacles:
    - {id: mast, position: 30.0317430N 40.0000000W, elevation: 341.9 ft}
  expect:
    procedure: {departure_slope: 20, standard_departure_gradient: 400 ft/NM, initial_climb_length: 1.0 NM}
    diverse_departure: {minimum_gradient: 500 ft/NM, controlling_obstacle: mast}
    36 zone 1: {evaluation_area: {holds: [30.0499535N 40.0000000W], excludes: [30.0502876N 40.0000000W]}}
    EAST: {section_1_length: 2.50 NM, latest_turn: 5.00 NM}
    EAST section 1: {evaluation_area: {holds: [30.1000736N 40.0000000W], excludes: [30.1004077N 40.0000000W]}}
    EAST section 2: {evaluation_area: {holds: [30.1237482N 40.0159354W], excludes: [30.1239845N 40.0162072W]}}
    SLANT: {construction: straight}  # It crosses the centreline 1.5 NM out.
