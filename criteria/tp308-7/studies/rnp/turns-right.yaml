# Every kind of turn, to the right: fly-by and RF, before the final, on it and in the missed approach.
format: 1
kind: approach
name: turns-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
type: RNP
categories: [D]
circling_categories: []
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  FEED: 30.2341025N 39.8268448W
  IAF: 30.0670376N 39.8271343W
  IF: 29.8999684N 39.8274228W
  FAF: 29.9000689N 39.9424743W
  CENTRE: 29.9501901N 39.9424454W
  FROP: 29.9502027N 40.0000000W
  M1: 30.1670668N 40.0000000W
  M2: 30.2671524N 39.7999876W
  MCENTRE: 30.1367788N 39.7137572W
  M3: 30.2115444N 39.5636152W
  RW36: 30.0000000N 40.0000000W
transitions:
  FEED:
    - {path: IF, fix: FEED, altitude: 7000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 6000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 4000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 4000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3500 ft, rnp: 0.5 NM}
  - {path: RF, fix: FROP, centre: CENTRE, turn: right}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: M1}
  - {path: TF, fix: M2}
  - {path: RF, fix: M3, centre: MCENTRE, turn: right, altitude: 6000 ft}
minima: [{line: RNP, altitude: 1400 ft, visibility: 2 SM}]

test:
  says: >-
    Points lie 18 ft inside and outside each edge. The turn at IF has a radius of 4.97 NM. The final surface rises
    at 20.724:1 from 4,062 ft on the arc, and from 3,741 ft on the straight. The missed approach starts 6,658 ft
    out, and its fly-by turn of radius 5.72 NM saves 0.610 NM. The obstacles on both arcs are a foot through their
    surfaces.
  ground: 990 ft
  obstacles:
    - {id: feeder-edge, position: 30.1673552N 39.9038101W, elevation: 4000.00 ft}
    - {id: in-turn, position: 29.9910049N 39.8763343W, elevation: 2900.00 ft}
    - {id: past-turn, position: 29.9910474N 39.8764386W, elevation: 5000.00 ft}
    - {id: on-final-arc, position: 29.9201550N 40.0022074W, elevation: 2139.43 ft}
    - {id: past-final-arc, position: 29.9201049N 40.0023070W, elevation: 3000.00 ft}
    - {id: on-missed-arc, position: 30.2519427N 39.6900228W, elevation: 5441.94 ft}
    - {id: past-missed-arc, position: 30.2518441N 39.6900431W, elevation: 9000.00 ft}
  expect:
    "FEED: FEED to IAF":
      controlling_obstacle: feeder-edge
      minimum_altitude: 5000 ft
      primary_area:
        holds: [30.2674649N 39.8267869W, 30.0336742N 39.8271920W]
        excludes: [30.2675651N 39.8267867W, 30.0335740N 39.8271922W, 30.1673552N 39.9039254W]
    "FEED: IAF to IF":
      controlling_obstacle: in-turn
      minimum_altitude: 3900 ft
      turn_radius: 4.97 NM
      primary_area:
        holds: [30.1004008N 39.8270766W, 29.8763382N 39.8003927W, 29.9651385N 39.8964174W, 29.8749313N 39.8465789W]
        excludes: [30.1005011N 39.8270764W, 29.8762672N 39.8003115W, 29.9652070N 39.8965016W, 29.8749315N 39.8466940W,
          29.9602176N 39.9020788W]
    IF to FAF:
      controlling_clearance: 500 ft
      least_length: 4.97 NM
      primary_area:
        holds: [29.8881718N 39.8139265W, 29.9412481N 39.8798641W, 29.9166125N 39.8178049W, 29.9007589N 39.9519605W]
        excludes: [29.8881008N 39.8138453W, 29.9413215N 39.8799425W, 29.9457562N 39.8746766W, 29.9167128N 39.8178047W,
          29.9007756N 39.9520739W]
    FAF to FROP:
      controlling_obstacle: on-final-arc
      greatest_penetration: {value: 1 ft, within: 0.1 ft}
      minimum_altitude: 2501 ft
      evaluation_area:
        holds: [29.9154298N 39.9655080W, 29.8981565N 39.9769614W, 29.9000663N 39.9367792W]
        excludes: [29.9155166N 39.9654505W, 29.8980697N 39.9770189W, 29.9000662N 39.9366641W]
    FROP to RW36:
      surface_slope: 20.7242
      slope_start_range: 3741.2 ft
      minimum_altitude: 1297 ft
      evaluation_area:
        holds: [29.9999494N 40.0114591W, 29.9999494N 39.9885409W]
        excludes: [30.0000501N 40.0000000W, 29.9832926N 40.0115723W, 29.9832926N 39.9884277W]
    RNP 0.3 missed approach from 1,400 ft:
      surface_at_ab: 1094.7 ft
      surface_obstacle: on-missed-arc
      greatest_penetration: {value: 1 ft, within: 0.2 ft}
      route_is_assessed: pass
      arc_can_be_flown: pass
      primary_area:
        holds: [29.9817433N 40.0000000W, 30.0151051N 39.9782514W, 30.0151051N 40.0217486W, 30.1837440N 40.0332573W,
          30.1391051N 39.9443022W, 30.3176210N 39.6764616W]
        excludes: [29.9816430N 40.0000000W, 30.0151051N 39.9781362W, 30.0151051N 40.0218638W, 30.1837941N 40.0333573W,
          30.1390549N 39.9442024W, 30.3177196N 39.6764412W]
    RNP 0.3 D:
      section_1_is_clear: fail
      stated_altitude_is_high_enough: fail
      rollout_is_early_enough: pass
      rnp_visibility_is_a_mile: pass
    procedure:
      rollout_range: {value: 18111 ft, within: 1 ft}
      pfaf_position: 29.9000689N 39.9424743W
      pfaf_is_on_the_glidepath: pass
      rnp_is_within_its_limits: pass
      rnp_is_in_hundredths: pass
      rnp_is_standard: advice
      rnp_only_falls_before_the_final: pass
      baro_vnav_note: For uncompensated Baro-VNAV systems, not authorized below -7 degC or above 54 degC.
