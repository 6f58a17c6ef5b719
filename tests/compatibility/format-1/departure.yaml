# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: departure
name: Departures from Ridge Island (invented)
ruleset: tp308

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [departure.csv]
vegetation: 30 ft
terrain_accuracy: {horizontal: 50 ft, vertical: 20 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
mountainous: false
en_route_altitude: 3800 ft

airport: {name: Ridge Island, position: 24 00 00N 044 00 00W, elevation: 120 ft, variation: 15W}
runways:
  "09": {threshold: 24 00 00N 044 00 40W, end: 24 00 00N 043 59 20W, end_elevation: 120 ft, width: 150 ft}
  "27": {threshold: 24 00 00N 043 59 20W, end: 24 00 00N 044 00 40W, end_elevation: 120 ft, width: 150 ft}
fixes:
  RDG: {position: 24 00 00N 044 00 00W, type: VOR/DME, variation: 15W}

diverse_departures:
  RW09:                         # the standard climb serves if aircraft keep away from the ridge
    runway: "09"
    avoid: [{first_bearing: 300 degM, last_bearing: 60 degM, beyond: 3 NM}]
  RW27:
    runway: "27"

routes:
  SOUTH:                        # turn left to intercept the 195 radial
    runway: "27"
    legs:
      - {path: VI, course: 135 degM, turn: left}
      - {path: FM, fix: RDG, navaid: RDG, course: 195 degM}

visual_climb: {altitude: 2500 ft}
