# No circling to the left of the runway, and none for category D in one corner of a crossing runway.
format: 1
kind: approach
fallback: tp308
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, width: 150 ft}
  "09": {threshold: 30.0083531N 40.0095980W, end: 30.0083531N 39.9904020W, threshold_elevation: 0 ft, width: 150 ft}
runway: "36"
type: LOC
facility: NAV
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1640 ft}
  - {path: TF, fix: MAP, role: MAP}
categories: [D, E]
no_circling:
  - {categories: [E], sides: [{runway: "36", side: left}]}
  - {categories: [D], sides: [{runway: "36", side: left}, {runway: "09", side: left}]}

test:
  says: >-
    The splay is 0.353 NM wide 2 NM past a threshold, and stops at 4,500 ft (0.741 NM) after 4.2 NM. In the corner,
    the line between the two thresholds passes 0.25 NM from each centreline.
  expect:
    procedure:
      circling_notes: ["Circling NA for Cat E W of Rwy 36-18.", "Circling NA for Cat D W of Rwy 36 and N of Rwy 09."]
    circling area E:
      evaluation_area:
        holds:
          - 29.9665860N 40.0065748W
          - 30.0501203N 40.0065804W
          - 29.9268227N 40.0140133W
          - 30.0083408N 39.9424119W
        excludes:
          - 29.9665859N 40.0069586W
          - 30.0501203N 40.0069644W
          - 29.9268226N 40.0143969W
          - 30.0050121N 40.0001920W
    circling area D:
      evaluation_area:
        holds:
          - 30.0123630N 40.0046072W
          - 30.0140694N 40.0479929W
          - 29.9832875N 40.0383824W
          - 30.0334081N 39.9615983W
        excludes:
          - 30.0126971N 40.0049912W
          - 30.0144035N 40.0479930W
          - 30.0334081N 40.0384017W
