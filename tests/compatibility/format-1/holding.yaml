# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: holding
name: Holding at Example Island (invented)
ruleset: tp308

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [holding.csv]
vegetation: 50 ft
terrain_accuracy: {horizontal: 50 ft, vertical: 20 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}

mountainous:
  - {name: North-west range, region: other, boundary: {circle: 18 NM, centre: 24 20 00N 044 17 00W}}

fixes:
  ISL: {position: 24 00 00N 044 00 00W, type: VOR/DME, variation: 15W, elevation: 120 ft}
  CORAL: 24.057652N 43.641347W
  SOUTH: 23.665571N 44.000000W

# A course is the inbound one. The speed, the altitude and the distance from the navaid choose the template.
holds:
  ISL: {fix: ISL, course: 275 degM, turn: left, altitude: 3000 ft, speed: 175 kt, en_route: false}
  CORAL: {fix: CORAL, navaid: ISL, dme_reading: 20 NM, course: 275 degM, turn: right, altitude: 3000 ft}
  SOUTH: {fix: SOUTH, navaid: ISL, dme_reading: 20 NM, course: 015 degM, turn: left, altitude: 3000 ft}
