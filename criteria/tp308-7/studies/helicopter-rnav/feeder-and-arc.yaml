format: 1
kind: approach
name: feeder-and-arc
type: RNAV
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0100241N 40.0000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
point_in_space: true
minima: [{line: LNAV}]
fixes:
  FEED: 29.8323728N 39.6167530W
  IAF: 29.8328399N 39.8467007W
  ARC: 29.8329164N 39.9425128W
  CENTRE: 29.8830382N 39.9424840W
  IF: 29.8830507N 40.0000000W
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  FEED:
    - {path: IF, fix: FEED, altitude: 3000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 4600 ft}
    - {path: TF, fix: ARC, altitude: 4000 ft}
    - {path: RF, fix: IF, centre: CENTRE, turn: right, altitude: 2500 ft}
  IF:
    - {path: HF, fix: IF, role: IAF, true_course: 40 degT, turn: right, distance: 2 NM, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: TF, fix: PFAF, role: FAF, altitude: 1400 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The feeder keeps its 1-3-3-1 width, and the taper follows it. A ridge 4 NM past the latest fix needs 4,550 ft, so
    the MCA is 1,200 ft less, rounded up. The hold is 40 degrees off the intermediate course.
  ground: 100 ft
  obstacles:
    - {id: ridge, position: 29.8326161N 39.7125643W, elevation: 3550.00 ft}
  expect:
    procedure:
      hold_lines_up_with_next_leg: fail
      no_hold_is_at_the_pfaf: pass
    "FEED: FEED to IAF":
      minimum_altitude: 4600 ft
      minimum_crossing_altitude: 3400 ft
      climb_starts_high_enough: fail
      primary_area:
        holds: [29.8827112N 39.7315928W]
        excludes: [29.8828448N 39.7315924W]
      evaluation_area:
        holds: [29.7658938N 39.7319049W]
        excludes: [29.7657601N 39.7319053W]
    "FEED: IAF to ARC":
      primary_area:
        holds: [29.8703910N 39.8715446W]
        excludes: [29.8705246N 39.8715445W]
    "FEED: ARC to IF":
      copter_arc_bank: 11.9 deg
      copter_arc_bank_is_allowed: pass
      primary_area:
        holds: [29.8299801N 40.0033212W, 29.8651978N 39.9629509W]
        excludes: [29.8297437N 40.0035920W, 29.8654341N 39.9626799W]
