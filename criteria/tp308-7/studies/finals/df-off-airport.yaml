# A DF facility 5 NM before the threshold, with two sectors.
format: 1
kind: approach
name: df-off-airport
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0918873N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0835339N 40.0000000W, end: 30.1002406N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: DF
facility: NAV
df_radius: 30 NM
df_sectors:
  - {name: east, first_bearing: 360 degM, last_bearing: 180 degM, altitude: 3000 ft}
  - {name: west, first_bearing: 180 degM, last_bearing: 360 degM, altitude: 4900 ft}
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: DF, variation: 0E}
  IF: 29.8329289N 40.0000000W
  MAP: 30.0835339N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: NAV, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: >-
    The final is 1.86 NM and 0.2 NM wide at 3 NM, and the intermediate 2.85 NM and 1 NM at 5 NM. The east sector takes
    in 20 deg beyond its edge at 25 NM, and 6 NM at 12 NM. Nothing marks the intermediate fix, so its area starts half
    the segment early, at 15 NM.
  ground: 0 ft
  obstacles:
    - {id: final, position: 30.0501151N 39.9623600W, elevation: 600 ft}
    - {id: adjacent, position: 30.3948116N 40.1568509W, elevation: 2000 ft}
    - {id: clear, position: 30.3898060N 40.1726443W, elevation: 4000 ft}
  expect:
    NAV to MAP:
      unrounded_altitude: 850 ft
      primary_area:
        holds: [30.0501157N 39.9644724W, 30.0501157N 40.0355276W]
        excludes: [30.0501156N 39.9640883W, 30.0501156N 40.0359117W]
      evaluation_area:
        holds: [30.0501146N 39.9606316W, 30.0001671N 40.0000000W, 30.0833669N 40.0000000W]
        excludes: [30.0501145N 40.0397525W, 29.9998329N 40.0000000W, 30.0837010N 40.0000000W]
    IF to NAV:
      unrounded_altitude: 500 ft
      primary_area:
        holds: [29.9164538N 39.9455334W, 29.9164538N 40.0544666W]
        excludes: [29.9164536N 39.9451498W, 29.9164536N 40.0548502W]
      evaluation_area:
        holds: [29.9164444N 39.9263550W, 29.7495589N 40.0000000W, 29.9998329N 40.0000000W]
        excludes: [29.9164442N 40.0740286W, 29.7492247N 40.0000000W, 30.0001671N 40.0000000W]
    east:
      minimum_altitude: 3000 ft
      sector_is_wide_enough: pass
      evaluation_area:
        holds: [30.2004291N 40.1152069W]
        excludes: [30.2004287N 40.1155916W]
    west:
      minimum_altitude: 5000 ft
      altitude_is_high_enough: fail
    procedure:
      df_sectors_cover_the_radius: pass
      airport_is_near_the_facility: pass
