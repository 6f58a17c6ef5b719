format: 1
kind: approach
name: qualification-and-limits
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
    wheel_height_group: 2
    vgsi: {angle: 3 deg, crossing_height: 39 ft}
    other_glidepaths: [{angle: 3 deg, crossing_height: 50 ft}]
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 35 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81474074N 40.00000000W
  FAF: 29.91498416N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, dme_navaid: END, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
minima: [{line: ILS, altitude: 300 ft}, {line: ILS-CAT-II}]
acceptable_obstacles: [lights]
glide_slope_mast: {position: 30.00274960N 39.99905227W, height: 36 ft}

test:
  says: >-
    With a crossing height of 35 ft the GQS is level for 95.4 ft, where only what is under the 80:1 slope is excluded,
    and is at 166.60 ft 2,000 ft out. Its start comes 19.1 ft nearer for each foot of crossing height. The mast, 300
    ft out, may be 35 ft high. Group 2 wheels cross at 20 ft.
  ground: 90 ft
  obstacles:
    - {id: sloping, position: 29.99450079N 40.00063176W, elevation: 167.60 ft}
    - {id: sloping-below, position: 29.99450079N 40.00063176W, elevation: 165.60 ft}
    - {id: level, position: 29.99978003N 40.00000000W, elevation: 102.00 ft}
    - {id: level-below, position: 29.99978003N 40.00000000W, elevation: 100.00 ft}
    - {id: outside, position: 29.99450079N 39.99875114W, elevation: 300.00 ft}
    - {id: lights, position: 29.99958756N 39.99968410W, elevation: 110.00 ft}
    - {id: sign, position: 29.99947757N 39.99876800W, elevation: 101.00 ft}
    - {id: beside, position: 29.99947757N 39.99870482W, elevation: 101.00 ft}
  expect:
    GQS to 300 ft:
      penetrations:
        - "GQS to 300 ft: sloping"
        - "GQS to 300 ft: level"
      qualification_surface_is_clear: fail
      evaluation_area:
        holds: [29.99997250N 39.99947877W, 29.99137068N 40.00000000W, 29.99450079N 40.00118569W]
        excludes: [30.00002750N 40.00000000W, 29.99131569N 40.00000000W, 29.99450079N 40.00124886W]
    "GQS to 300 ft: sloping": {penetration: {value: 1 ft, within: 0.1 ft}, clearing_angle: 3.05 deg, clearing_crossing_height: 37 ft}
    "GQS to 300 ft: level": {penetration: 2.0 ft}
    procedure:
      obstacle_free_zone_is_clear: fail
      obstacle_free_zone:
        holds: [29.99947757N 39.99876800W, 29.99997250N 40.00123201W]
        excludes: [29.99942258N 40.00000000W, 30.00002750N 40.00000000W, 29.99947757N 39.99870482W]
      wheels_clear_the_threshold: pass
      crossing_height_is_standard: advice
      crossing_height_is_not_too_high: pass
      crossing_height_suits_category_ii: fail
      mast_is_low_enough: fail
      mast_is_standard: advice
      vgsi_note: VGSI not coincident with the procedure GPA
      vgsi_matches_the_glidepath: advice
      glidepaths_to_the_runway_agree: fail
      angle_is_in_hundredths: pass
      separate_dme_suits_the_fix: fail
