# Helicopter departures with a turn to the left: the three general cases, and a restricted one.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 1500 ft
heliport: {position: 0.9666697N 40.0000000W, elevation: 100 ft}
fixes: {IDF: 1.0000000N 40.0000000W, LONG1: 1.1591142N 40.0000000W, LONG2: 1.2386681N 40.1369063W, MEDIUM1: 1.1004932N 40.0000000W,
  MEDIUM2: 1.1800472N 40.1369036W, SHORT1: 1.0535964N 40.0000000W, SHORT2: 1.0535925N 40.1580761W, NARROW1: 1.0669955N 40.0000000W,
  NARROW2: 1.1465495N 40.1369020W}
helicopter_departures:
  LONG:
    idf: IDF
    idf_altitude: 600 ft
    waypoints: [LONG1, LONG2]
  MEDIUM:
    idf: IDF
    idf_altitude: 600 ft
    waypoints: [MEDIUM1, MEDIUM2]
  SHORT:
    idf: IDF
    idf_altitude: 600 ft
    waypoints: [SHORT1, SHORT2]
  NARROW:
    idf: IDF
    idf_altitude: 600 ft
    waypoints: [NARROW1, NARROW2]
    restricted: true
    climb: {speed: 70 kt, bank: 14 deg}
    cruise: {speed: 70 kt, bank: 14 deg}
test:
  says: The climb is level at 1,500 ft by each turn.
  expect:
    LONG:
      flat_area:
        holds: [0.9751279N 40.0000000W, 1.0248721N 40.0000000W, 1.0099750N 40.0280931W]
        excludes: [0.9746255N 40.0000000W, 1.0253745N 40.0000000W, 1.0098489N 40.0285763W]
      evaluation_area:
        holds: [1.0586153N 40.0406141W, 1.0586153N 39.9593859W, 1.1280271N 40.0534937W, 1.1841116N 39.9569834W]
        excludes: [1.0584892N 40.0410973W, 1.0584892N 39.9589027W, 1.1277758N 40.0539260W, 1.1843628N 39.9565511W]
      primary_area:
        holds: [1.1364017N 40.0390831W, 1.1757373N 39.9713944W, 1.0837442N 39.9669701W]
        excludes: [1.1361505N 40.0395154W, 1.1759885N 39.9709621W, 1.0837442N 39.9664709W]
      minimum_idf_altitude: 300 ft
      minimum_gradient: 400 ft/NM
      first_leg_is_long_enough: pass
      minimum_level_altitude: 1000 ft
    MEDIUM:
      evaluation_area:
        holds: [1.0478170N 40.0429610W]
        excludes: [1.0475968N 40.0434098W]
    SHORT:
      evaluation_area:
        holds: [1.0146506N 40.0549389W, 1.0505086N 39.9614728W]
        excludes: [1.0141959N 40.0547263W, 1.0503825N 39.9609896W]
      first_leg_is_long_enough: fail
    NARROW:
      flat_area:
        holds: [0.9868521N 40.0000000W, 1.0131479N 40.0000000W, 1.0100493N 40.0147258W]
        excludes: [0.9863497N 40.0000000W, 1.0136503N 40.0000000W, 1.0100493N 40.0152250W]
      evaluation_area:
        holds: [1.0334977N 39.9852741W, 1.1405656N 40.0527286W, 1.0761718N 40.0896625W, 1.0539938N 40.0168977W]
        excludes: [1.0334977N 39.9847749W, 1.1409222N 40.0523769W, 1.0756869N 40.0897935W, 1.0536887N 40.0172943W]
      primary_area:
        holds: [1.0251233N 40.0097341W]
        excludes: [1.0251233N 40.0102333W]
      restricted_departure_is_approved: needs-approval
