# A leg of 13 NM after a fly-over turn of 90 degrees at 3,100 ft.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 2000 ft
rnav: true
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
fixes: {A: 1.1004932N 40.0000000W, B: 1.1004853N 39.7836820W}
routes:
  USUAL: {runway: '36', legs: [{path: DF, fix: A, fly_over: true}, {path: TF, fix: B}]}
  BANKED: {runway: '36', legs: [{path: DF, fix: A, fly_over: true, design_bank: 25 deg}, {path: TF, fix: B}]}
test:
  says: At 338 kt over the ground the leg needs 16.7 NM with 18 degrees of bank, and 11.7 NM with 25.
  expect:
    USUAL: {leg_is_long_enough: fail}
    BANKED: {leg_is_long_enough: pass}
