# Feeders that leave airways, and a climbing turn in the missed approach. Positions were worked out with pyproj.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
circling_categories: []
type: RNP
categories: [D]
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  SOUTH: 29.4298845N 40.0000000W
  WEST: 29.6968586N 40.3061851W
  MID: 29.6971240N 40.1530928W
  IAF: 29.6972125N 40.0000000W
  IF: 29.7974577N 40.0000000W
  FAF: 29.8977014N 40.0000000W
  RW36: 30.0000000N 40.0000000W
  M1: 30.1503603N 40.0000000W
  M2: 30.2504463N 39.8000215W
transitions:
  STATED:
    - {path: IF, fix: SOUTH, airway_courses: [090 degT, 270 degT], altitude: 9000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 12000 ft, rnp: 1 NM}
    - {path: TF, fix: IF, role: IF, altitude: 3500 ft}
  UNKNOWN:
    - {path: IF, fix: SOUTH}
    - {path: TF, fix: IAF, role: IAF, altitude: 12000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3500 ft}
  CLEAR:
    - {path: IF, fix: WEST}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3500 ft}
  LOW:
    - {path: IF, fix: WEST, airway_courses: [090 degT]}
    - {path: TF, fix: MID, altitude: 4000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3500 ft}
  HOLD:
    - {path: HF, fix: IF, role: IAF, course: 100 degM, turn: right, distance: 4 NM, altitude: 7000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: M1}
  - {path: TF, fix: M2, altitude: 12000 ft}
minima: [{line: RNP, altitude: 1400 ft}]

test:
  says: >-
    Points lie under 60 ft inside and outside edges. The turns at SOUTH are drawn for the leg's 12,000 ft, with a radius
    of 8.72 NM. Beside WEST, one peak is 1,000 ft below the feeder where a turn cuts the corner, and a higher one is
    where an RNAV turn would have its secondary area. The missed approach reaches M1 at 6,369 ft and gains 2,500 ft in
    the turn, whose radius is then 6.34 NM. The hold is 100 degrees off the next leg.
  ground: 990 ft
  obstacles:
    - {id: in-turn, position: 29.5490731N 39.8636079W, elevation: 11001 ft}
    - {id: past-turn, position: 29.5491430N 40.1364722W, elevation: 11500 ft}
    - {id: low, position: 29.6218287N 40.2294682W, elevation: 4000 ft}
    - {id: beyond, position: 29.7723910N 40.0383017W, elevation: 6000 ft}
  expect:
    "STATED: SOUTH to IAF":
      controlling_obstacle: in-turn
      minimum_altitude: 12100 ft
      turn_from_airway_is_allowed: pass
      turn_from_the_airway_is_clear: not applicable
      evaluation_area:
        holds: [29.5490731N 39.8636079W, 29.5490731N 40.1363921W]
        excludes: [29.5491430N 39.8635278W, 29.5491430N 40.1364722W]
    "UNKNOWN: SOUTH to IAF": {altitude_is_high_enough: pass, turn_from_the_airway_is_clear: not-assessed}
    "CLEAR: WEST to IAF": {turn_from_the_airway_is_clear: pass}
    "LOW: WEST to MID": {feeder_is_not_below_the_iaf: fail}
    procedure: {hold_lines_up_with_next_leg: fail}
    RNP 0.3 missed approach from 1,400 ft:
      primary_area:
        holds: [30.1216459N 39.9428137W]
        excludes: [30.1214973N 39.9425179W]
