# A baro-VNAV final from 10 deg east of the centreline, which it crosses 3,000 ft out.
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
type: RNAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: LNAV/VNAV, altitude: 600 ft}]
fixes:
  FAF: 29.9177110N 39.9850135W
  MAP: 29.9998747N 40.0016457W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1750 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: >-
    Point B is 8,719 ft out. At 6,000 ft, formula 2-2d gives 1,243 ft on the offset side and 2-2c 541 ft on the
    other. The curved surface is at 309.5 ft there, and a plane would be at 310.4 ft.
  ground: 90 ft
  obstacles:
    - {id: offset-side, position: 29.9835023N 39.9961004W, elevation: 310.53 ft}
    - {id: other-side, position: 29.9835024N 40.0017336W, elevation: 900 ft}
  expect:
    baro-VNAV GQS to 600 ft:
      surface_length: 8719 ft
      controlling_obstacle: offset-side
      greatest_penetration: 1.0 ft
      evaluation_area:
        holds:
          - 29.9835024N 40.0016831W
          - 29.9760483N 40.0000000W
        excludes:
          - 29.9835023N 39.9960498W
          - 29.9759933N 40.0000000W
