# An RF leg of 6 NM radius, and a turn of 90 degrees to the left at an IF only 6 NM before the PFAF.
format: 1
kind: approach
name: arc-and-short-intermediate-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IAF: 29.9162299N 40.2493186W
  CENTRE: 29.9163969N 40.1342485W
  ARC: 29.8161535N 40.1341146W
  IF: 29.8162216N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  T:
    - {path: IF, fix: IAF, role: IAF, altitude: 6000 ft}
    - {path: RF, fix: ARC, centre: CENTRE, turn: left, altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3200 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3200 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The RF leg's boundaries are arcs of 3, 4, 8 and 9 NM. The turn at the IF has a radius of 4.65 NM, and tangents
    join its inner arcs to the final 1 NM past the PFAF. The descent of 250 ft/NM follows 7 NM at 115 ft/NM.
  obstacles:
    - {id: beside-arc, position: 29.8472697N 40.2710858W, elevation: 1000 ft}
    - {id: past-arc, position: 29.8408944N 40.2836819W, elevation: 5000 ft}
  expect:
    "T: IAF to ARC":
      controlling_obstacle: beside-arc
      unrounded_altitude: {value: 1375 ft, within: 1 ft}
      arc_bank: 16 deg
      arc_is_tangent: pass
      arc_is_wide_enough: pass
      arc_bank_is_allowed: pass
      primary_area:
        holds: [29.8494504N 40.2667762W, 29.8828147N 40.2007833W]
        excludes: [29.8492827N 40.2671078W, 29.8829823N 40.2004516W]
      evaluation_area:
        holds: [29.8410622N 40.2833505W, 29.8911925N 40.1841953W]
        excludes: [29.8408944N 40.2836819W, 29.8913600N 40.1838635W]
    IF to FAF:
      descent_gradient: 250 ft/NM
      steep_leg_follows_deceleration: pass
      primary_area:
        holds: [29.9068164N 40.0388588W]
        excludes: [29.9068163N 40.0392423W]
      evaluation_area:
        holds: [29.9078944N 40.0544670W]
        excludes: [29.9078942N 40.0548505W]
