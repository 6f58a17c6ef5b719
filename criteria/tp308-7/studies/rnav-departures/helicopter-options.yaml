# A helicopter departure that goes beyond 30 NM, one at its own speed, and a remote altimeter source.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 5000 ft
heliport: {position: 0.9665023N 40.0000000W, elevation: 100 ft}
fixes:
  IDF: 1.0000000N 40.0000000W
  A: 1.1507398N 40.0000000W
  B: 1.3014794N 40.0000000W
  C: 1.4522188N 40.0000000W
  D: 1.6029580N 40.0000000W
  EAST: 1.1507354N 39.8419187W
  SITE: {position: 0.8325112N 40.0000000W, elevation: 250 ft}
helicopter_departures:
  FAR: {idf: IDF, idf_altitude: 600 ft, waypoints: [A, B, C, D]}
  FAST: {idf: IDF, idf_altitude: 600 ft, waypoints: [A, EAST], climb: {speed: 120 kt, bank: 20 deg}}
  REMOTE: {idf: IDF, waypoints: [A], altimeter_site: SITE}
test:
  says: >-
    FAST turns at 4,200 ft with 131 kt true, 55 kt of wind and 13 degrees of bank, so its radius is 2.18 NM. The tower
    in the flat area sets the level altitude. Over level ground the altimeter adjustment is 23 + 21 ft.
  ground: 100 ft
  obstacles:
  - {id: tower, position: 1.0000000N 39.9833607W, elevation: 350 ft}
  expect:
    FAR:
      primary_area:
        holds: [1.5527106N 39.9336782W, 1.5527106N 40.0663218W, 1.6362044N 40.0000000W]
        excludes: [1.5527106N 39.9331789W, 1.3684745N 39.9664673W, 1.6367068N 40.0000000W]
      evaluation_area:
        holds: [1.5527093N 40.0996076W]
        excludes: [1.5527093N 40.1001069W]
      minimum_level_altitude: 1400 ft
    FAST:
      primary_area:
        holds: [1.1018194N 39.9513984W]
        excludes: [1.1014641N 39.9510454W]
      speed_notes: ["Climb: at most 120 kt."]
    REMOTE: {idf_adjustment: 40 ft}
