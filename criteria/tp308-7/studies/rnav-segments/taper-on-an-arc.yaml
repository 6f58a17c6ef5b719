# An RF leg of 20 NM radius that crosses 30 NM from the airport.
format: 1
kind: approach
name: taper-on-an-arc
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IAF: 29.3841968N 39.9107350W
  CENTRE: 29.5984716N 39.6176404W
  ARC: 29.5990224N 40.0000000W
  IF: 29.8162216N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IAF, role: IAF, altitude: 6000 ft}
  - {path: RF, fix: ARC, centre: CENTRE, turn: right, altitude: 4000 ft}
  - {path: TF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Half-way through the taper, calculator 1-1 puts the boundaries 3 NM and 4.5 NM from the track.
  obstacles:
    - {id: in-taper, position: 29.5404491N 39.9210432W, elevation: 1000 ft}
    - {id: past-taper, position: 29.5106902N 40.0751319W, elevation: 5000 ft}
  expect:
    IAF to ARC:
      controlling_obstacle: in-taper
      unrounded_altitude: {value: 1250 ft, within: 1 ft}
      primary_area:
        holds: [29.4723886N 40.0527288W, 29.5161798N 40.0467834W, 29.5377185N 39.9352247W,
          29.5603183N 39.9591116W]
        excludes: [29.4722829N 40.0530910W, 29.5161076N 40.0471564W, 29.5377903N 39.9348515W,
          29.5603612N 39.9587325W]
      evaluation_area:
        holds: [29.5250132N 39.8718602W, 29.5107625N 40.0747589W, 29.5431064N 39.9072343W,
          29.5496135N 40.0534873W]
        excludes: [29.5251185N 39.8714976W, 29.5106902N 40.0751319W, 29.5431782N 39.9068611W,
          29.5495704N 40.0538663W]
