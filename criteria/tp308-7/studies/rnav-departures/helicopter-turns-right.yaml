# Helicopter departures with a turn to the right: the three general cases, and a restricted one.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 1500 ft
heliport: {position: 0.9666697N 40.0000000W, elevation: 100 ft}
fixes: {IDF: 1.0000000N 40.0000000W, LONG1: 1.1591142N 40.0000000W, LONG2: 1.2386681N 39.8630937W, MEDIUM1: 1.1004932N 40.0000000W,
  MEDIUM2: 1.1800472N 39.8630964W, SHORT1: 1.0535964N 40.0000000W, SHORT2: 1.0535925N 39.8419239W, NARROW1: 1.0669955N 40.0000000W,
  NARROW2: 1.1465495N 39.8630980W}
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
        holds: [0.9751279N 40.0000000W, 1.0248721N 40.0000000W, 1.0099750N 39.9719069W]
        excludes: [0.9746255N 40.0000000W, 1.0253745N 40.0000000W, 1.0098489N 39.9714237W]
      evaluation_area:
        holds: [1.0586153N 39.9593859W, 1.0586153N 40.0406141W, 1.1280271N 39.9465063W, 1.1841116N 40.0430166W]
        excludes: [1.0584892N 39.9589027W, 1.0584892N 40.0410973W, 1.1277758N 39.9460740W, 1.1843628N 40.0434489W]
      primary_area:
        holds: [1.1364017N 39.9609169W, 1.1757373N 40.0286056W, 1.0837442N 40.0330299W]
        excludes: [1.1361505N 39.9604846W, 1.1759885N 40.0290379W, 1.0837442N 40.0335291W]
      minimum_idf_altitude: 300 ft
      minimum_gradient: 400 ft/NM
      first_leg_is_long_enough: pass
      minimum_level_altitude: 1000 ft
    MEDIUM:
      evaluation_area:
        holds: [1.0478170N 39.9570390W]
        excludes: [1.0475968N 39.9565902W]
    SHORT:
      evaluation_area:
        holds: [1.0146506N 39.9450611W, 1.0505086N 40.0385272W]
        excludes: [1.0141959N 39.9452737W, 1.0503825N 40.0390104W]
      first_leg_is_long_enough: fail
    NARROW:
      flat_area:
        holds: [0.9868521N 40.0000000W, 1.0131479N 40.0000000W, 1.0100493N 39.9852742W]
        excludes: [0.9863497N 40.0000000W, 1.0136503N 40.0000000W, 1.0100493N 39.9847750W]
      evaluation_area:
        holds: [1.0334977N 40.0147259W, 1.1405656N 39.9472714W, 1.0761718N 39.9103375W, 1.0539938N 39.9831023W]
        excludes: [1.0334977N 40.0152251W, 1.1409222N 39.9476231W, 1.0756869N 39.9102065W, 1.0536887N 39.9827057W]
      primary_area:
        holds: [1.0251233N 39.9902659W]
        excludes: [1.0251233N 39.9897667W]
      restricted_departure_is_approved: needs-approval
