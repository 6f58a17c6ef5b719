# A DF facility on the runway, with one safe altitude.
format: 1
kind: approach
name: df-on-airport
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9916465N 40.0000000W, end: 30.0083534N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: DF
facility: NAV
df_radius: 20 NM
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: DF, variation: 0E}
final:
  - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 2300 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The final is 2.85 NM and 1 NM wide at 5 NM. The safe altitude is no lower than the turn.
  ground: 0 ft
  expect:
    inbound to NAV:
      unrounded_altitude: 500 ft
      primary_area:
        holds: [29.9164538N 39.9455334W, 29.9164538N 40.0544666W]
        excludes: [29.9164536N 39.9451498W, 29.9164536N 40.0548502W]
      evaluation_area:
        holds: [29.9164444N 39.9263550W, 29.8330960N 40.0000000W, 29.9998329N 40.0000000W]
        excludes: [29.9164442N 40.0740286W, 29.8327619N 40.0000000W, 30.0001671N 40.0000000W]
    DF safe altitude:
      minimum_altitude: 2300 ft
    procedure turn at NAV:
      df_initial_starts_overhead: pass
