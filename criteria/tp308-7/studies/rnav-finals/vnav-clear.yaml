format: 1
kind: approach
name: vnav-clear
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
temperature_region: Conus
minima: [{line: LNAV/VNAV, altitude: 350 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Obstacles stand a foot under the sloping surface, its secondary surface, and the flat and rising surfaces of
    section 1.
  ground: 90 ft
  obstacles:
    - {id: primary, position: 29.9450077N 39.9968427W, elevation: 790.05 ft}
    - {id: secondary, position: 29.9587551N 40.0137223W, elevation: 676.55 ft}
    - {id: flat, position: 29.9972491N 39.9817778W, elevation: 199.00 ft}
    - {id: rising, position: 30.0085002N 39.9984204W, elevation: 274.05 ft}
  expect:
    LNAV/VNAV final:
      greatest_penetration: {value: -1.00 ft, within: 0.05 ft}
      surface_slope: 23.420
      slope_start_range: {value: 5900.55 ft, within: 0.05 ft}
      primary_area:
        holds: [29.9248176N 39.9840482W, 29.9248176N 40.0159518W, 29.9832926N 39.9885168W, 29.9832926N 40.0114832W,
          29.9114804N 40.0000000W, 30.0049846N 40.0000000W]
        excludes: [29.9248176N 39.9839851W, 29.9248176N 40.0160149W, 29.9832926N 39.9884537W, 29.9832926N 40.0115463W,
          29.9114254N 40.0000000W, 30.0050396N 40.0000000W]
      evaluation_area:
        holds: [29.9832920N 39.9827595W, 29.9832920N 40.0172405W]
        excludes: [29.9832919N 39.9826963W, 29.9832919N 40.0173037W]
    LNAV/VNAV C:
      altitude_for_section_1: 350 ft
      section_1_penetration: {value: -1.00 ft, within: 0.05 ft}
      evaluation_area:
        holds: [30.0032533N 39.9785236W, 30.0032533N 40.0214764W, 29.9895345N 40.0000000W, 30.0127541N 40.0000000W]
        excludes: [30.0032533N 39.9784605W, 30.0032533N 40.0215395W, 29.9894795N 40.0000000W, 30.0128090N 40.0000000W]
    procedure:
      design_cold_temperature: -15 degC
      baro_vnav_note: Uncompensated Baro-VNAV not authorized below -15 degC or above 54 degC.
