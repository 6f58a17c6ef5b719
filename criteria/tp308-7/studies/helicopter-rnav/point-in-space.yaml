format: 1
kind: approach
name: point-in-space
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
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  HOLD: 30.1336538N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: HOLD, altitude: 3000 ft, speed: 70 kt}
  - {path: HM, fix: HOLD, true_course: 0 degT, turn: right, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    At 70 kt the final tapers from 0.55 to 0.40 NM. A mast just inside the VFR area sets the MDA. Another, in the 4:1
    secondary area of section 2, is a foot under the surface.
  ground: 100 ft
  obstacles:
    - {id: secondary, position: 29.9799510N 39.9860868W, elevation: 400.00 ft}
    - {id: vfr, position: 30.0195024N 40.0000000W, elevation: 300.00 ft}
    - {id: past-vfr, position: 30.0195574N 40.0000000W, elevation: 400.00 ft}
    - {id: climb, position: 30.0668229N 39.9663872W, elevation: 1907.89 ft}
  expect:
    procedure:
      procedure_name: COPTER RNAV (GNSS) 360°
      copter_final_speed: 70 kt
    PFAF to MAP:
      unrounded_altitude: {value: 525.00 ft, within: 0.2 ft}
      primary_area:
        holds: [29.9450337N 39.9895256W, 29.9548908N 40.0104754W, 29.9799514N 39.9909612W, 30.0048448N 40.0076110W]
        excludes: [29.9450337N 39.9893721W, 29.9548908N 40.0106289W, 29.9799514N 39.9908077W, 30.0048448N 40.0077645W]
      evaluation_area:
        holds: [29.9449338N 40.0000000W, 30.0049452N 40.0000000W, 29.9498776N 39.9799327W, 29.9999988N 40.0174861W]
        excludes: [29.9448002N 40.0000000W, 30.0050789N 40.0000000W, 29.9498776N 39.9797792W, 29.9999988N 40.0176397W]
    LNAV VFR segment:
      controlling_obstacle: vfr
      minimum_altitude: 560 ft
    LNAV A:
      minimum_altitude: 560 ft
      controlling_obstacle: vfr
      height: 460 ft
      visibility: 1.00 SM
      descent_gradient: 280 ft/NM
      section_1: {end_station: {value: 3.4831 NM, within: 0.002 NM}, surface: 460 ft}
      primary_area:
        holds: [30.0016703N 39.9897657W, 30.0016703N 40.0102343W]
        excludes: [30.0016703N 39.9896122W, 30.0016703N 40.0103878W]
      evaluation_area:
        holds: [30.0016692N 39.9801684W, 30.0016692N 40.0198316W]
        excludes: [30.0016692N 39.9800148W, 30.0016692N 40.0199852W]
    LNAV missed approach:
      surface_obstacle: climb
      greatest_penetration: {value: -1.00 ft, within: 0.5 ft}
      primary_area:
        holds: [30.1002375N 39.9712562W, 30.1002375N 40.0287438W]
        excludes: [30.1002374N 39.9711025W, 30.1002374N 40.0288975W]
      evaluation_area:
        holds: [30.1002350N 39.9616493W, 30.1002350N 40.0383507W, 30.0334104N 39.9703868W]
        excludes: [30.1002350N 39.9614956W, 30.1002350N 40.0385044W, 30.0334103N 39.9702332W]
    "missed approach: hold at HOLD":
      template_number: 4
