# An ILS with a high crossing height, and nothing borrowed.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 100 ft, width: 150 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
minima: [{line: ILS, altitude: 300 ft}]
acceptable_obstacles: [lights]
glide_slope_mast: {position: 30.0027496N 39.9990523W, height: 34 ft}
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  VOR: {position: 30.0835319N 39.9769473W, type: VOR/DME, variation: 0E}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1750 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: The GQS is 2,767 ft long. At 2,000 ft it is 404 ft wide each side, and at 174.9 ft.
  ground: 90 ft
  obstacles:
    - {id: below, position: 29.9945008N 39.9987477W, elevation: 173.94 ft}
    - {id: beside, position: 29.9945008N 39.9986972W, elevation: 400 ft}
    - {id: beyond, position: 29.9923705N 40.0000000W, elevation: 400 ft}
    - {id: lights, position: 29.9994501N 40.0000000W, elevation: 130 ft}
  expect:
    GQS to 300 ft:
      controlling_obstacle: below
      greatest_penetration: -1.0 ft
      qualification_surface_is_clear: pass
      evaluation_area:
        holds:
          - 29.9999780N 40.0005370W
          - 29.9924145N 40.0015301W
        excludes:
          - 30.0000220N 40.0000000W
          - 29.9999780N 40.0005844W
          - 29.9924145N 40.0015807W
    procedure: {dme_can_replace_the_marker: pass, mast_is_low_enough: pass, mast_is_standard: advice}
    ILS A: {tabulated_rvr: 4000 ft}
