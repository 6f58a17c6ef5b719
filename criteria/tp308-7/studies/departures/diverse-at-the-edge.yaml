# A tower stands through zone 2 at the very edge of the runway.
# Runway 36 is 8,000 ft long and its DER is at 1N 40W. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 1200 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 120 ft, variation: 0E}
runways:
  "36":
    threshold: 0.9807044N 40.0000000W
    displaced_threshold: 1000 ft
    end: 1.0000000N 40.0000000W
    threshold_elevation: 60 ft
    end_elevation: 100 ft
    width: 150 ft
diverse_departures: {D: "36"}

test:
  says: >-
    Its distance from the origin is nothing, so no gradient clears it.
  obstacles:
    - {id: tower, position: 0.9916256N 39.9997946W, elevation: 450.0 ft}
  expect:
    D:
      minimum_gradient: not authorized
      gradient_is_steep_enough: fail
