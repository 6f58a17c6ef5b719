format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
airport: {name: TEST, position: 45.008228N 075.000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: {name: Near, position: 45.007262N 074.530166W, elevation: 1100 ft, adverse_terrain: true}  # 20 NM
runways:  # 6,000 ft long, running north
  36: {threshold: 45.000000N 075.000000W, end: 45.016456N 075.000000W, width: 200 ft,
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft, landing_surface: precision}
  18: {threshold: 45.016456N 075.000000W, end: 45.000000N 075.000000W, width: 200 ft}
fixes:
  VOR: {position: 44.875845N 075.000000W, type: VOR/DME, variation: 0E}  # 7.45 NM before the threshold
  MAP: 45.000000N 075.000000W
  END: 45.249968N 075.000000W
type: VOR
runway: 36
facility: VOR
final:
  - {path: IF, fix: VOR, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1000 ft}
  - {path: DF, fix: END, altitude: 4000 ft}
categories: [A]
backup_altimeter: {name: Far, position: 45.004363N 075.939635W, elevation: 1600 ft, adverse_terrain: false}  # 40 NM

test:
  says: >-
    The usual source adds 2.3 x 20 + 0.14 x 1,000 = 186, or 190 ft, and the backup 92 + 210 = 302, or 300 ft. A final
    of 7.45 NM adds 15 x 5 = 75 ft. So the MDA is 100 + 250 + 190 + 75 = 615, or 620 ft.
  ground: 100 ft
  expect:
    procedure:
      final_altimeter_adjustment: 190 ft
      long_final_adjustment: 75 ft
      altimeter_note: Use Near altimeter setting.
      backup_altimeter_note: When using Far altimeter setting, add 110 ft to all procedure altitudes.
      backup_climb_to_altitudes: [1120 ft]
    circling area A: {controlling_clearance: 490 ft}
    straight-in A: {minimum_altitude: 620 ft}
