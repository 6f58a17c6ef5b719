format: 1
kind: approach
name: lpv-clear
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
minima: [{line: LPV, altitude: 300 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    An obstacle stands a foot under each of W, X and Y, on the final and in section 1b.
  ground: 90 ft
  obstacles:
    - {id: w, position: 29.9450077N 39.9990528W, elevation: 690.76 ft}
    - {id: x, position: 29.9450076N 40.0063145W, elevation: 912.65 ft}
    - {id: y, position: 29.9450073N 39.9889496W, elevation: 1215.94 ft}
    - {id: 1bw, position: 30.0054992N 40.0015796W, elevation: 253.52 ft}
    - {id: 1bx, position: 30.0054991N 39.9949211W, elevation: 282.23 ft}
    - {id: 1by, position: 30.0054991N 40.0057735W, elevation: 325.95 ft}
  expect:
    LPV final:
      greatest_penetration: {value: -1.00 ft, within: 0.05 ft}
      lpv_surface_is_clear: pass
      primary_area:
        holds: [29.9450074N 39.9911000W, 29.9450074N 40.0089000W, 29.9161317N 40.0000000W, 29.9994226N 40.0000000W]
        excludes: [29.9450074N 39.9910369W, 29.9450074N 40.0089631W, 29.9160767N 40.0000000W, 29.9994776N 40.0000000W]
      evaluation_area:
        holds: [29.9450071N 39.9874022W, 29.9450071N 40.0125978W]
        excludes: [29.9450071N 39.9873391W, 29.9450071N 40.0126609W]
    LPV C:
      altitude_for_section_1: 300 ft
      section_1_penetration: {value: -1.00 ft, within: 0.05 ft}
      primary_area:
        holds: [29.9945008N 39.9972091W, 29.9945008N 40.0027909W, 30.0054991N 39.9945899W, 30.0054991N 40.0054101W]
        excludes: [29.9945008N 39.9971459W, 29.9945008N 40.0028541W, 30.0054991N 39.9945267W, 30.0054991N 40.0054733W]
      evaluation_area:
        holds: [29.9945007N 39.9960112W, 29.9945007N 40.0039888W, 30.0054991N 39.9939263W, 30.0054991N 40.0060737W,
          29.9921680N 40.0000000W, 30.0192268N 40.0000000W]
        excludes: [29.9945007N 39.9959481W, 29.9945007N 40.0040519W, 30.0054991N 39.9938632W, 30.0054991N 40.0061368W,
          29.9921130N 40.0000000W, 30.0192818N 40.0000000W]
      section_1:
        end_station: {value: 37383.2 ft, within: 0.5 ft}
        half_width: 3038 ft
        surface: {value: 430.06 ft, within: 0.05 ft}
        aircraft_altitude: {value: 500.01 ft, within: 0.05 ft}
    LPV GQS to 300 ft:
      qualification_surface_is_clear: pass
