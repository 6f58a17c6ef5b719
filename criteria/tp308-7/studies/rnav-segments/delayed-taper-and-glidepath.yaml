# A feeder that turns 60 degrees just inside 30 NM, a hold at the IF, and a glidepath to a runway of 6,000 ft.
format: 1
kind: approach
name: delayed-taper-and-glidepath
mountainous: true
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
categories: [C]
circling_categories: []
runways:
  "36":
    threshold: 30.0000000N 40.0000000W
    end: 30.0164976N 40.0000000W
    threshold_elevation: 0 ft
    threshold_geoid_height: -30 m
    wheel_height_group: 1
    vgsi: {angle: 3 deg, crossing_height: 46 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: LPV}, {line: LNAV/VNAV}, {line: LNAV}]
type: RNAV
fixes:
  START: 29.3899392N 39.7521588W
  IAF: 29.5154823N 40.0000000W
  IF: 29.8329289N 40.0000000W
  FAF: 29.9134337N 40.0000000W
  NEAR: 29.8162216N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  T:
    - {path: IF, fix: START}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft, speed: 190 kt}
  H:
    - {path: HF, fix: IF, role: IAF, true_course: 95 degT, distance: 4 NM, turn: right, altitude: 2400 ft}
  D:
    - {path: IF, fix: START, role: IAF}
    - {path: TF, fix: NEAR, fly_over: true, altitude: 2500 ft}
    - {path: DF, fix: IF, role: IF, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The taper waits until the turn's inner arc ends, 6.63 NM past the IAF. The PFAF is where the barometric
    glidepath reaches 1,700 ft, and the FPAP is 9,023 ft past the threshold. In mountains the feeder keeps their
    1,000 ft across its secondary area.
  obstacles:
    - {id: beside-feeder, position: 29.3595396N 39.8825048W, elevation: 2000 ft}
  expect:
    "T: START to IAF":
      controlling_obstacle: beside-feeder
      unrounded_altitude: {value: 3250 ft, within: 1 ft}
    "T: IAF to IF":
      speed_limit_is_allowed: fail
      primary_area:
        holds: [29.6246262N 40.0763003W, 29.6552453N 40.0571947W, 29.6847906N 40.0380772W]
        excludes: [29.6246260N 40.0766828W, 29.6552452N 40.0575773W, 29.6847905N 40.0384599W]
    "D: NEAR to IF":
      direct_leg_is_long_enough: fail
      segment_is_assessed: not-assessed
    IF to FAF:
      intermediate_fix_is_far_enough: pass
    procedure:
      pfaf_position: 29.9134337N 40.0000000W
      reversal_is_a_hold: pass
      hold_lines_up_with_next_leg: fail
      hold_is_not_below_its_fix: fail
      pfaf_is_on_the_glidepath: pass
      flight_path_alignment_point: 30.0248096N 40.0000000W
      length_offset: 920 m
      guidance_sector_angle: 2.00 deg
      threshold_course_width: 106.75 m
      threshold_ellipsoid_height: -30.0 m
      rnav_crossing_height_is_allowed: pass
      rnav_crossing_height_is_standard: advice
      rnav_vgsi_note: VGSI not coincident with the procedure GPA
      lnav_line_is_published: pass
      vertical_lines_are_published: pass
