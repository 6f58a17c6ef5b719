# A descent from 3,000 ft over the facility to a visual contact area.
format: 1
kind: approach
name: df-visual-contact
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
df_radius: 20 NM
to_visual_contact_area: true
df_sectors: [{name: east, first_bearing: 360 degM, last_bearing: 180 degM}]
minima: [{line: straight-in, altitude: 100 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: DF, variation: 0E}
  MAP: 30.1670668N 40.0000000W
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: >-
    A 500 ft mast in the centreline zone ends the descent at 1,000 ft, between 4 and 8 NM. The plane clears the hill
    at 2 NM by only 400 ft. The west has no safe altitude, and a DF approach can have no MDA.
  ground: 0 ft
  obstacles:
    - {id: mast, position: 30.1002403N 39.9905852W, elevation: 500 ft}
    - {id: beside, position: 30.1002402N 39.9903931W, elevation: 900 ft}
    - {id: hill, position: 30.0334123N 39.9807991W, elevation: 1600 ft}
  expect:
    procedure: {df_sectors_cover_the_radius: fail, stated_minima_are_checked: fail}
    NAV to MAP:
      minimum_altitude: 1000 ft
      lowest_origin: 3100 ft
      plane_is_clear: fail
      visual_contact_area:
        holds: [30.0669943N 40.0000000W, 30.1334867N 40.0000000W, 30.1002310N 39.9498520W]
        excludes: [30.0666602N 40.0000000W, 30.1338209N 40.0000000W, 30.1002309N 39.9494678W]
