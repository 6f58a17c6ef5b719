format: 1
kind: approach
name: surfaces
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
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81474074N 40.00000000W
  FAF: 29.91498416N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}

test:
  says: >-
    Obstacles a foot through and a foot below W, X and Y, 12,000 ft out, and on both sides of their shared edges. W is
    347.06 ft above the threshold there. A foot more is reached at 12,034 ft, where the glidepath is at 785.7 ft. From
    there the obstacles are in section 1a. Section 1b passes over them once it starts 15.5 ft beyond them, which puts
    the DA point 13,475.5 ft out, at 861.2 ft. The intermediate fix may be 0.407 NM late, and the area narrows from there.
  ground: 90 ft
  obstacles:
    - {id: w, position: 29.96700470N 40.00000000W, elevation: 448.06 ft}
    - {id: w-below, position: 29.96700470N 40.00000000W, elevation: 446.06 ft}
    - {id: w-edge, position: 29.96700468N 39.99739564W, elevation: 448.06 ft}
    - {id: w-edge-below, position: 29.96700468N 39.99739564W, elevation: 446.06 ft}
    - {id: x-inner, position: 29.96700468N 39.99739500W, elevation: 448.08 ft}
    - {id: x-inner-below, position: 29.96700468N 39.99739500W, elevation: 446.08 ft}
    - {id: x, position: 29.96700463N 40.00442114W, elevation: 591.86 ft}
    - {id: x-below, position: 29.96700463N 40.00442114W, elevation: 589.86 ft}
    - {id: x-edge, position: 29.96700456N 40.00621686W, elevation: 734.02 ft}
    - {id: x-edge-below, position: 29.96700456N 40.00621686W, elevation: 732.02 ft}
    - {id: y-inner, position: 29.96700456N 40.00621749W, elevation: 734.06 ft}
    - {id: y-inner-below, position: 29.96700456N 40.00621749W, elevation: 732.06 ft}
    - {id: y, position: 29.96700447N 39.99210511W, elevation: 809.94 ft}
    - {id: y-below, position: 29.96700447N 39.99210511W, elevation: 807.94 ft}
    - {id: outside, position: 29.93125875N 39.98494922W, elevation: 2000.00 ft}
  expect:
    FAF to MAP:
      penetrations:
        - "final: w"
        - "final: w-edge"
        - "final: x-inner"
        - "final: x"
        - "final: x-edge"
        - "final: y-inner"
        - "final: y"
      minimum_altitude: 786 ft
      required_angle: 3.01 deg
      required_crossing_height: not authorized
      final_surfaces_are_clear: advice
      w_area:
        holds: [29.96700468N 39.99742690W]
        excludes: [29.96700468N 39.99736374W]
      primary_area:
        holds: [29.96700456N 39.99381440W, 29.96700456N 40.00618560W]
        excludes: [29.96700456N 39.99375124W, 29.96700456N 40.00624876W]
      evaluation_area:
        holds: [29.99942258N 40.00000000W, 29.91501165N 40.00000000W, 29.96700441N 40.00877259W]
        excludes: [29.99947758N 40.00000000W, 29.91495666N 40.00000000W, 29.96700441N 40.00883575W]
    "final: w-edge": {surface: W, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: x-inner": {surface: X, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: x": {surface: X, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: x-edge": {surface: X, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: y-inner": {surface: Y, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: y": {surface: Y, penetration: {value: 1 ft, within: 0.1 ft}}
    "final: w":
      penetration: {value: 1 ft, within: 0.1 ft}
      adjusted_altitude: 786 ft
      clearing_altitude: 862 ft
      status: advice
      clearing_angle: 3.01 deg
      clearing_displacement: {value: 40 ft, within: 0.1 ft}
    ILS A: {controlled_by: the missed approach}
    IF to FAF:
      segment_is_long_enough: pass
      course_is_aligned: pass
      primary_area:
        holds: [29.82146548N 39.92339059W, 29.86825604N 39.95537892W]
        excludes: [29.86825602N 39.95531582W]
      evaluation_area:
        holds: [29.86824689N 40.06639558W]
        excludes: [29.86824686N 40.06645868W]
    procedure:
      precise_fix_distance: 30919.1 ft
      precise_fix_position: 29.91498416N 40.00000000W
      precision_is_offset: false
      precision_final_is_straight: pass
      obstacle_free_zone_is_clear: not applicable
