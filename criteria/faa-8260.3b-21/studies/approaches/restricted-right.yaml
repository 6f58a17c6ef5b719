# No circling to the right of the runway, and none for category D in one corner of a crossing runway.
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
  - {categories: [E], sides: [{runway: "36", side: right}]}
  - {categories: [D], sides: [{runway: "36", side: right}, {runway: "09", side: left}]}

test:
  says: >-
    The splay is 0.353 NM wide 2 NM past a threshold, and stops at 4,500 ft (0.741 NM) after 4.2 NM. In the corner,
    the line between the two thresholds passes 0.25 NM from each centreline.
  expect:
    procedure:
      circling_notes: ["Circling NA for Cat E E of Rwy 36-18.", "Circling NA for Cat D E of Rwy 36 and N of Rwy 09."]
    circling area E:
      evaluation_area:
        holds:
          - 29.9665860N 39.9934252W
          - 30.0501203N 39.9934196W
          - 29.9268227N 39.9859867W
          - 30.0083408N 40.0575881W
        excludes:
          - 29.9665859N 39.9930414W
          - 30.0501203N 39.9930356W
          - 29.9268226N 39.9856031W
          - 30.0050121N 39.9998080W
    circling area D:
      evaluation_area:
        holds:
          - 30.0123630N 39.9953928W
          - 30.0140694N 39.9520071W
          - 29.9832875N 39.9616176W
          - 30.0334081N 40.0384017W
        excludes:
          - 30.0126971N 39.9950088W
          - 30.0144035N 39.9520070W
          - 30.0334081N 39.9615983W
