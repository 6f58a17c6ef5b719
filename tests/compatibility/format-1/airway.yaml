# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: airway
name: Airway V1 over Example Island (invented)
ruleset: tp308

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [airway.csv]
vegetation: 50 ft
terrain_accuracy: {horizontal: 50 ft, vertical: 20 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}

mountainous:
  - {name: North-west range, region: other, boundary: {circle: 18 NM, centre: 24 20 00N 044 17 00W}}

fixes:
  ISL: {position: 24 00 00N 044 00 00W, type: VOR/DME, variation: 15W, elevation: 120 ft}
  NWR: {position: 24.333110N 44.632143W, type: VOR/DME, variation: 15W}
  EB: {position: 24.114462N 43.282376W, type: NDB, variation: 15W}
  RIDGE: 24.100209N 44.189299W
  CORAL: 24.057652N 43.641347W

# A leg's altitude is its MEA. East of ISL the airway runs to an NDB, and so has the wider LF areas.
routes:
  V1:
    - {path: IF, fix: NWR}
    - {path: TF, fix: RIDGE, dme_navaid: ISL, altitude: 6000 ft}
    - {path: TF, fix: ISL, altitude: 5000 ft}
    - {path: TF, fix: CORAL, dme_navaid: ISL, altitude: 3000 ft, obstacle_clearance_altitude: 1600 ft}
    - {path: TF, fix: EB, altitude: 3000 ft, reception_altitude: 2800 ft, airspace_floor: 2200 ft}
