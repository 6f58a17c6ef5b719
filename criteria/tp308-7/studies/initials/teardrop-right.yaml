# A penetration that diverges by 22 deg and turns right at 20 NM.
format: 1
kind: approach
name: teardrop-right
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
high_altitude: true
final:
  - {path: IF, fix: NAV, role: IAF, altitude: 16000 ft}
  - {path: FD, fix: NAV, navaid: NAV, course: 158 degM, distance: 20 NM, course_reversal: teardrop,
    turn_altitude: 8000 ft, altitude: 5000 ft}
  - {path: CF, fix: IF, role: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The turn's radius is 20 tan 11 = 3.89 NM, so it reaches 24.26 NM, which Table 2-2 gives as 24. The primary area
    goes 4 NM outside the track and takes in all within the turn.
  obstacles:
    - {id: secondary, position: 29.520045N 39.893340W, elevation: 3010 ft}
    - {id: outside, position: 29.503477N 39.889676W, elevation: 9000 ft}
  expect:
    FD leg from NAV:
      controlling_obstacle: secondary
      unrounded_altitude: {value: 3260 ft, within: 1 ft}
      course_divergence: 22.0 deg
      turn_distance: 24.26 NM
      divergence_is_allowed: pass
      turn_is_far_enough_out: pass
      enough_height_is_lost_outbound: pass
      turn_follows_the_table: pass
      descent_is_not_too_steep: pass
      turn_ends_before_the_fix: pass
      high_altitude_iaf_is_not_over_a_tacan: pass
      primary_area:
        holds: [29.665833N 39.925628W, 29.536613N 39.897004W, 29.869989N 39.857273W, 29.807601N 40.034633W]
        excludes: [29.536285N 39.896932W, 29.870114N 39.856917W]
      evaluation_area:
        holds: [29.503805N 39.889749W, 29.882463N 39.821703W]
        excludes: [29.882588N 39.821348W]
    inbound to IF:
      evaluation_area:
        holds: [29.749342N 40.114688W, 29.666021N 40.000000W]
        excludes: [29.749342N 40.115071W, 29.665687N 40.000000W]
