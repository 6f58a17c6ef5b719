format: 1
kind: approach
name: heliport-turn-left
type: RNAV
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0100241N 40.0000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
heliport: {position: 30.0150362N 40.0000000W, elevation: 100 ft, landing_surface: non-precision}
visual_descent: {angle: 6 deg, crossing_height: 10 ft}
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  HOLD: 30.0166565N 40.1151859W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1400 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, true_course: 0 degT, altitude: 1000 ft}
  - {path: DF, fix: HOLD, turn: left, altitude: 3000 ft}
  - {path: HM, fix: HOLD, true_course: 270 degT, turn: right, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    At 90 kt to an instrument heliport. A tree is a foot under the visual surface, and a mast as far under the surface
    of the turn, which starts 250 ft below the turn altitude.
  ground: 100 ft
  obstacles:
    - {id: tree, position: 30.0107056N 40.0003839W, elevation: 230.23 ft}
    - {id: mast, position: 30.0133484N 40.0671895W, elevation: 1384.81 ft}
  expect:
    procedure:
      map_is_not_too_close: pass
    PFAF to MAP:
      primary_area:
        holds: [29.9498785N 40.0133526W, 29.9799512N 39.9885624W]
        excludes: [29.9498784N 40.0135061W, 29.9799512N 39.9884089W]
    LNAV visual segment:
      greatest_penetration: {value: 0.00 ft, within: 0.2 ft}
      visual_surface_is_clear: pass
      descent_starts_after_the_map: pass
      evaluation_area:
        holds: [30.0100240N 39.9952383W, 30.0100240N 40.0047617W, 30.0148162N 40.0000000W, 30.0050956N 40.0000000W]
        excludes: [30.0100240N 39.9951232W, 30.0100240N 40.0048768W, 30.0148437N 40.0000000W, 30.0049285N 40.0000000W]
    LNAV A:
      descent_angle: 3.116 deg
      visibility: 1.25 SM
    LNAV missed approach:
      surface_obstacle: mast
      greatest_penetration: {value: -1.00 ft, within: 0.6 ft}
      evaluation_area:
        holds: [30.0374118N 39.9698113W]
        excludes: [30.0376480N 39.9695396W]
