# A straight initial that turns right on to the intermediate course, and a 10 NM arc that turns left.
format: 1
kind: approach
name: straight-and-arc-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
  IAF: 29.832729N 39.770051W
  ARC: 29.999860N 40.191944W
transitions:
  straight:
    - {path: IF, fix: IAF, role: IAF, altitude: 8600 ft}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft, lead: 2 NM}
  arc:
    - {path: IF, fix: ARC, role: IAF, altitude: 3000 ft}
    - {path: AF, fix: IF, role: IF, navaid: NAV, turn: left, altitude: 2400 ft, lead: 1.9 NM}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    An initial is 4 NM and 2 NM each side, with an arc outside the turn. Half way along the intermediate the widths
    are 2.5 NM and 1 NM. Half way across any secondary area, 250 ft is left. 6,100 ft in 12 NM is 508 ft/NM.
    Nothing marks the IAF, so its area starts half the segment early. The IF can be received 0.375 NM early.
  obstacles:
    - {id: straight, position: 29.749303N 39.846828W, elevation: 1010 ft}
    - {id: outside, position: 29.732429N 39.846854W, elevation: 5000 ft}
    - {id: arc, position: 29.834590N 40.189566W, elevation: 1401 ft}
    - {id: beyond, position: 29.810684N 40.216885W, elevation: 5000 ft}
    - {id: intermediate, position: 29.916452N 39.942465W, elevation: 820 ft}
  expect:
    "straight: IAF to IF":
      controlling_obstacle: straight
      unrounded_altitude: {value: 1260 ft, within: 1 ft}
      minimum_altitude: 1300 ft
      turn_has_a_lead: pass
      turn_is_not_too_sharp: pass
      descent_is_not_too_steep: fail
      primary_area:
        holds: [29.766178N 39.846802W, 29.899502N 39.846599W, 29.832479N 39.655269W, 29.785780N 40.054039W]
        excludes: [29.765844N 39.846803W, 29.899836N 39.846598W, 29.832478N 39.654886W, 29.785544N 40.054309W]
      evaluation_area:
        holds: [29.732763N 39.846853W, 29.932916N 39.846548W, 29.762139N 40.081107W]
        excludes: [29.933250N 39.846547W, 29.761902N 40.081377W, 29.844742N 40.013551W]
    "arc: ARC to IF":
      controlling_obstacle: arc
      minimum_altitude: 2500 ft
      altitude_is_high_enough: fail
      altitude_is_in_hundreds: pass
      arc_is_wide_enough: pass
      turn_has_a_lead: fail
      descent_is_optimum: pass
      primary_area:
        holds: [29.928975N 40.081513W]
        excludes: [29.929211N 40.081242W, 29.834353N 40.189836W]
      evaluation_area:
        holds: [29.952616N 40.054400W, 29.810920N 40.216615W]
        excludes: [29.952853N 40.054129W]
    IF to NAV:
      controlling_obstacle: intermediate
      unrounded_altitude: {value: 1070 ft, within: 1 ft}
      minimum_altitude: 1100 ft
      descent_gradient: 120 ft/NM
      segment_is_long_enough: pass
      course_is_aligned: pass
      primary_area:
        holds: [29.916456N 39.952246W, 29.916456N 40.047754W, 29.826831N 40.000000W]
        excludes: [29.916456N 39.951862W, 29.916456N 40.048138W, 29.826497N 40.000000W]
      evaluation_area:
        holds: [29.916448N 39.933067W, 29.916448N 40.066933W, 29.999833N 40.000000W]
        excludes: [29.916448N 39.932684W, 29.916448N 40.067316W, 30.000167N 40.000000W]
