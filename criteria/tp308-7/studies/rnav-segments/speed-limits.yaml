format: 1
kind: approach
name: speed-limits
mountainous: false
vegetation: 0 ft
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  MAP: 30.0000000N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  IF: 29.7828068N 40.0000000W
  ARC: 29.7827176N 39.8467775W
  CENTRE: 29.8495470N 39.8466754W
  BEND: 29.8494354N 39.7700132W
  IAF: 29.9997985N 39.7696670W
  WEST: 29.7827176N 40.1532225W
  OTHER: 29.9497897N 40.1534783W
  FAR: 29.9494262N 40.3453254W
transitions:
  East:
    - {path: IF, fix: IAF, role: IAF, altitude: 4000 ft, speed: 210 kt}
    - {path: TF, fix: BEND, altitude: 4000 ft, highest_altitude: 4000 ft}
    - {path: RF, fix: ARC, centre: CENTRE, turn: right, altitude: 4000 ft, highest_altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft, highest_altitude: 3000 ft}
  West:
    - {path: IF, fix: FAR, altitude: 4000 ft, speed: 210 kt}
    - {path: TF, fix: OTHER, role: IAF, altitude: 4000 ft, highest_altitude: 4000 ft}
    - {path: TF, fix: WEST, altitude: 4000 ft, highest_altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft, highest_altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The limit of 210 kt at the eastern IAF holds on the arc of 4 NM and in the turn at the IF. That on the western feeder
    holds as far as its IAF, after which the turns are drawn for 250 kt.
  expect:
    "East: BEND to ARC": {arc_bank: 16 deg}
    "East: ARC to IF": {turn_radius: 3.47 NM}
    "West: FAR to OTHER": {turn_radius: 3.62 NM}
    "West: OTHER to WEST": {turn_radius: 4.80 NM}
