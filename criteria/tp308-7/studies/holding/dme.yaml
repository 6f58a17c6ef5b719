# Holding at DME fixes.
format: 1
kind: holding
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  NAV: {position: 30.133654N 40.000000W, type: VOR/DME, variation: 0E}
  X: 30.000000N 40.000000W
  NEAR: 30.091887N 40.000000W
  NORTH: 30.267305N 40.000000W
holds:
  HIGH: {fix: X, course: 0 degM, turn: right, navaid: NAV, dme_reading: 8 NM, altitude: 24000 ft, aircraft: propeller}
  LOW: {fix: X, course: 0 degM, turn: right, navaid: NAV, dme_reading: 8 NM, altitude: 10000 ft, aircraft: propeller}
  ASIDE: {fix: X, course: 0 degM, turn: right, navaid: NAV, dme_reading: 8 NM, altitude: 24000 ft, entered_over_dme: false}
  CLOSE:
    fix: NEAR
    course: 0 degM
    turn: right
    navaid: NAV
    dme_reading: 2.5 NM
    altitude: 10000 ft
    aircraft: propeller
  AWAY:
    fix: NORTH
    course: 0 degM
    turn: right
    navaid: NAV
    dme_reading: 8 NM
    altitude: 10000 ft
    aircraft: propeller

test:
  says: >-
    At 24,000 ft a reading of 8 NM is 6.96 NM over the ground, so template 10 is laid there too. It reaches 7.6 NM
    past each place. At 10,000 ft the 0.17 NM is disregarded, and template 4 reaches 4.5 NM past the fix.
  expect:
    HIGH:
      template_number: 10
      dme_fix_is_outside_the_cone: pass
      dme_fix_is_in_whole_miles: pass
      holding_area_is_outside_the_cone: incomplete
      primary_area:
        holds: [30.144221N 39.948100W, 29.704438N 39.948328W]
        excludes: [30.144555N 39.948100W, 29.704104N 39.948328W]
    LOW: {template_number: 4, primary_area: {holds: [30.075010N 39.971187W], excludes: [30.075345N 39.971187W]}}
    CLOSE: {dme_fix_is_outside_the_cone: fail, dme_fix_is_in_whole_miles: fail}
    ASIDE: {holding_area_is_outside_the_cone: pass}
    AWAY: {holding_area_is_outside_the_cone: fail}
