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
diverse_departures: {"36": "36"}

test:
  says: >-
    An obstacle 0.9 NM past the DER is 342 ft high, which is 76 percent of 500 ft/NM. Zone 1 ends at 1 NM, where the
    20:1 surface is 304 ft high.
  obstacles:
    - {id: mast, position: 30.0317430N 40.0000000W, elevation: 341.9 ft}
  expect:
    procedure: {departure_slope: 20, standard_departure_gradient: 400 ft/NM, initial_climb_length: 1.0 NM}
    diverse_departure: {minimum_gradient: 500 ft/NM, controlling_obstacle: mast}
