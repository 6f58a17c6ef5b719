# A published gradient moves the end of a VA leg, and with it the start of the next surface.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 7000 ft
rnav: true
ends_under_radar: true
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
fixes: {A: 1.2512329N 40.0000000W, PASSED: 1.0401973N 39.9999820W}
routes:
  PASSED:  # The fix is 0.1 NM behind the latest turn, and 2 m to the right.
    runway: '36'
    legs: [{path: VA, course: 360 degM, altitude: 600 ft}, {path: DF, fix: PASSED}]
  HELD:
    runway: '36'
    gradient: 500 ft/NM
    climb_to: 2100 ft
    legs: [{path: VA, course: 360 degM, altitude: 2100 ft}, {path: DF, fix: A}]
  RELAXED:
    runway: '36'
    gradient: 500 ft/NM
    climb_to: 1100 ft
    legs: [{path: VA, course: 360 degM, altitude: 2100 ft}, {path: DF, fix: A}]
  UNSTATED:
    runway: '36'
    legs: [{path: VA, course: 360 degM, altitude: 600 ft}, {path: DF, fix: A}]
  STATED:
    runway: '36'
    gradient: 395 ft/NM
    climb_to: 2100 ft
    legs: [{path: VA, course: 360 degM, altitude: 600 ft}, {path: DF, fix: A}]
  LOWER:
    runway: '36'
    gradient: 390 ft/NM
    climb_to: 2100 ft
    legs: [{path: VA, course: 360 degM, altitude: 600 ft}, {path: DF, fix: A}]
test:
  says: >-
    The mast is 5 NM ahead and 1,500 ft above the runway, so it needs 1,974 ft of climb, or 395 ft/NM. RELAXED climbs
    1,000 ft in 2 NM and the next 1,000 ft in 5 NM, so the mast is in its ICA, where the surface is at 859.5 ft.
    At 500 ft/NM an aircraft is 7,500 ft above the runway at A. At 390 ft/NM the ICA ends after 1.282 NM, with its
    surface 380 ft up. From there the mast needs 1,474 ft in 3.718 NM, or 397 ft/NM.
  obstacles:
  - {id: mast, position: 1.0837443N 40.0000000W, elevation: 1600 ft}
  expect:
    PASSED: {direct_fix_is_outside_every_turn: fail}
    PASSED leg 2: {primary_area: {holds: [1.05N 39.90W]}}
    HELD: {ica_length: 4.00 NM, minimum_gradient: 500 ft/NM, minimum_climb_to: 2100 ft, take_off_minima: SPEC VIS}
    RELAXED: {ica_length: 7.00 NM, minimum_climb_to: 2100 ft, gradient_is_held_long_enough: fail}
    RELAXED initial climb: {penetration: {value: 740.5 ft, within: 0.3 ft}}
    UNSTATED: {minimum_gradient: 395 ft/NM, minimum_climb_to: 2100 ft, turn_altitudes: [7600 ft]}
    STATED: {gradient_is_steep_enough: pass, gradient_is_held_long_enough: pass}
    LOWER: {minimum_gradient: 397 ft/NM, gradient_is_steep_enough: fail}
