# Three sectors, and a safe altitude that reaches into mountains.
format: 1
kind: approach
name: sector-altitudes
mountainous: [{region: western-canada,
  boundary: [31.335824N 40.389208W, 31.335824N 39.610792W, 32.003912N 39.607996W, 32.003912N 40.392004W]}]
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
sector_altitudes:
  centre: NAV
  sectors:
    - {first_bearing: 360 degM, last_bearing: 90 degM, altitude: 3000 ft}
    - {first_bearing: 90 degM, last_bearing: 179 degM}
    - {first_bearing: 179 degM, last_bearing: 360 degM}
safe_altitude: 7500 ft
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Bearings are towards the facility, so the first sector lies to the south-west. Each reaches 29 NM, and 4 NM past
    its sides. Only the obstacle in the mountains takes 2,000 ft.
  obstacles:
    - {id: south-west, position: 29.656932N 40.392124W, elevation: 2001 ft}
    - {id: beyond, position: 29.656695N 40.392394W, elevation: 6400 ft}
    - {id: over-the-line, position: 30.066345N 40.288109W, elevation: 1950 ft}
    - {id: past-the-line, position: 30.069853N 40.288119W, elevation: 2250 ft}
    - {id: east, position: 29.999440N 39.616113W, elevation: 4000 ft}
    - {id: peak, position: 31.745469N 40.000000W, elevation: 5501 ft}
    - {id: far, position: 28.404133N 40.000000W, elevation: 9000 ft}
  expect:
    MSA 360 degM to 90 degM:
      controlling_obstacle: south-west
      minimum_altitude: 3100 ft
      altitude_is_high_enough: fail
      sector_is_wide_enough: pass
      sector_is_worth_keeping: advice
      evaluation_area:
        holds: [29.749370N 39.923605W, 30.047125N 39.945820W]
        excludes: [29.749370N 39.923222W, 30.047361N 39.945548W]
    MSA 90 degM to 179 degM:
      controlling_obstacle: past-the-line
      minimum_altitude: 3300 ft
      sector_is_wide_enough: fail
      sector_is_worth_keeping: pass
    MSA 179 degM to 360 degM:
      minimum_altitude: 5000 ft
    Safe Altitude 100 NM:
      controlling_obstacle: peak
      minimum_altitude: 7600 ft
      altitude_is_high_enough: fail
    procedure:
      sectors_go_all_round: pass
      safe_altitudes_are_established: pass
