# A 5 NM procedure turn, and a DME stepdown fix 3 NM from the facility.
format: 1
kind: approach
name: vor-without-faf-stepdown
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9916465N 40.0000000W, end: 30.0083534N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR/DME, variation: 0E}
  STEP: 29.9498791N 40.0000000W
final:
  - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, distance: 5 NM, turn: right, altitude: 1200 ft}
  - {path: CF, fix: STEP, role: stepdown, navaid: NAV, course: 360 degM, altitude: 880 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The area starts at 5 NM. The fix is 0.2875 NM early, and the clearance after it is 250 ft. Without the fix it is
    300 ft. The descent to the fix is 320 ft in 2 NM.
  ground: 0 ft
  obstacles:
    - {id: mast, position: 29.9452012N 40.0000000W, elevation: 400 ft}
    - {id: outside, position: 29.9162979N 40.0000000W, elevation: 1000 ft}
  expect:
    inbound to STEP:
      unrounded_altitude: 700 ft
    STEP to NAV:
      unrounded_altitude: 650 ft
      stepdown_fix_is_accurate: pass
      stepdown_altitude_is_round: pass
      primary_area:
        holds: [29.9582295N 39.9714123W, 29.9582295N 40.0285877W]
        excludes: [29.9582294N 39.9710285W, 29.9582294N 40.0289715W]
      evaluation_area:
        holds: [29.9582280N 39.9649848W, 29.9452429N 40.0000000W, 29.9998329N 40.0000000W]
        excludes: [29.9582279N 40.0353989W, 29.9449088N 40.0000000W, 30.0001671N 40.0000000W]
    procedure:
      mda_without_stepdown: 700 ft
      stepdown_is_worthwhile: pass
      descent_to_stepdown_is_gentle: fail
      stepdown_is_near_the_facility: pass
