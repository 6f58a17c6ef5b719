# An obstacle that is low and under the surface until its accuracy is allowed for.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 1500 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 50 ft}
diverse_departures: {D: "36"}

test:
  says: Raised by 50 ft, the mast is 200 ft above the DER and 1.1 NM from it. It needs 200 / (0.76 x 1.1) = 239.2 ft/NM.
  obstacles:
    - {id: mast, position: 1.0184238N 40.0000000W, elevation: 250 ft}
  expect:
    D: {minimum_gradient: 240 ft/NM, minimum_climb_to: 400 ft}
    D zone 1: {accuracy_is_known: pass}
