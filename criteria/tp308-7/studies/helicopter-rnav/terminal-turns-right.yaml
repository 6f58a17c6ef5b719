format: 1
kind: approach
name: terminal-turns-right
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
minima: [{line: LNAV}, {line: LP}]
fixes:
  IAF: 29.9273551N 39.7805444W
  OVER: 29.8451151N 39.7973639W
  IF: 29.8713773N 39.9672178W
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  IAF:
    - {path: IF, fix: IAF, role: IAF, altitude: 4000 ft}
    - {path: TF, fix: OVER, fly_over: true, altitude: 4000 ft}
    - {path: TF, fix: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Turns at 140 kt and 14 degrees of bank, on a 3 degree path: 90 degrees at a fly-over fix, 60 at the intermediate
    fix and 20 at the PFAF.
  ground: 100 ft
  obstacles:
    - {id: secondary, position: 29.9160343N 39.8169516W, elevation: 2000.00 ft}
  expect:
    "IAF: IAF to OVER":
      unrounded_altitude: {value: 2250.00 ft, within: 0.5 ft}
      turn_radius: {value: 2.7268 NM, within: 0.002 NM}
      segment_is_long_enough: pass
      segment_is_short: advice
      primary_area:
        holds: [29.8768812N 39.8227930W, 29.9152907N 39.8121557W]
        excludes: [29.8771552N 39.8230125W, 29.9153141N 39.8123068W]
    "IAF: OVER to IF":
      turn_radius: {value: 2.4084 NM, within: 0.002 NM}
      primary_area:
        holds: [29.8768812N 39.8227930W, 29.7907238N 39.7949737W, 29.8996607N 39.9399608W]
        excludes: [29.8771552N 39.8230125W, 29.7904497N 39.7947546W, 29.8999166N 39.9397142W]
      evaluation_area:
        holds: [29.7838710N 39.7894967W]
        excludes: [29.7835969N 39.7892776W]
    IF to PFAF:
      course_is_aligned: pass
      descent_gradient: 320 ft/NM
      segment_is_long_enough: pass
    PFAF to MAP:
      primary_area:
        holds: [29.9568681N 40.0172147W]
        excludes: [29.9570093N 40.0175625W]
      evaluation_area:
        holds: [29.9623235N 40.0247587W]
        excludes: [29.9624905N 40.0250911W]
    LP A:
      lp_mda_follows_the_turn: pass
