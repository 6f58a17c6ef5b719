# A tower 3 NM past the threshold, and a high intermediate segment that turns 15 degrees at the PFAF.
format: 1
kind: approach
name: missed-approach-raises-the-da
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
type: RNP
categories: [C, D]
circling_categories: []
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  IF: 29.6112212N 39.9604103W
  FAF: 29.7403344N 40.0000000W
  M1: 30.2004797N 40.0000000W
  RW36: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 6500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 6000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: M1, altitude: 6000 ft}
  - {path: HM, fix: M1, course: 360 degM, turn: right, distance: 4 NM, altitude: 6000 ft}

test:
  says: >-
    The surface clears the tower from a DA of 1,406 ft and not from a foot lower. From the 1,297 ft of the final it
    needs 255 ft/NM. At the hill's 5,400 ft the final surface is 630 ft under the glidepath.
  ground: 990 ft
  obstacles:
    - {id: tower, position: 30.0501191N 39.9807959W, elevation: 1700.00 ft}
    - {id: hill, position: 29.6757796N 39.9801925W, elevation: 5400.00 ft}
  expect:
    IF to FAF:
      controlling_obstacle: hill
      controlling_clearance: 630.0 ft
      altitude_is_high_enough: fail
      turn_at_pfaf_is_allowed: pass
      descent_gradient: 63 ft/NM
      descent_is_not_too_steep: pass
    RNP 0.3 C:
      minimum_altitude: 1406 ft
      controlling_obstacle: tower
      gradient_for_lowest_da: 255 ft/NM
    RNP 0.3 D:
      minimum_altitude: 1406 ft
    missed_approach_segment:
      needs_climb_in_hold: true
      unrounded_altitude: 2700 ft
    qualification_surface:
      qualification_surface_is_clear: pass
      evaluation_area:
        holds: [29.9814298N 40.0000000W]
        excludes: [29.9813296N 40.0000000W]
