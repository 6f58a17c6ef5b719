# Reception, airspace, and gaps in the signal.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A1: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  AX: 29.999440N 39.616113W
  A2: {position: 29.997761N 39.232234W, type: VOR/DME, variation: 0E}
  B1: {position: 30.600000N 40.000000W, type: VOR/DME, variation: 0E}
  BX: 30.599427N 39.613768W
  B2: {position: 30.597707N 39.227545W, type: VOR/DME, variation: 0E}
  C1: {position: 31.200000N 40.000000W, type: VOR/DME, variation: 0E}
  CX: 31.199413N 39.611352W
  C2: {position: 31.030616N 39.224077W, type: VOR/DME, variation: 0E}
routes:
  A:
    - {path: IF, fix: A1}
    - {path: TF, fix: AX, altitude: 4000 ft, reception_altitude: 4049 ft, airspace_floor: 2200 ft}
    - {path: TF, fix: A2, altitude: 4500 ft, reception_altitude: 5050 ft, airspace_floor: 4600 ft, altitude_step: true}
  B:
    - {path: IF, fix: B1}
    - {path: TF, fix: BX, altitude: 9000 ft, signal_gaps: [{start: 12 NM, length: 8 NM}], gap_reason: Icing above}
    - {path: TF, fix: B2, altitude: 8900 ft, signal_gaps: [{start: 0 NM, length: 5 NM}]}
  C:
    - {path: IF, fix: C1}
    - {path: TF, fix: CX, altitude: 9000 ft, signal_gaps: [{start: 5 NM, length: 2 NM}]}
    - {path: TF, fix: C2, altitude: 11000 ft, altitude_step: true, signal_gaps: [{start: 0 NM, length: 2 NM}]}

test:
  says: >-
    A gap of 13 NM needs 9,000 ft. Two parts that meet at a fix are one gap. A fix is crossed at the higher MEA.
  expect:
    "A: A1 to AX":
      minimum_en_route_altitude: 4000 ft
      mea_has_reception: pass
      mea_is_in_controlled_airspace: pass
      crossing_altitude: 5100 ft
    "A: AX to A2":
      minimum_en_route_altitude: 5100 ft
      mea_has_reception: fail
      mea_is_in_controlled_airspace: fail
      altitude_step_is_allowed: fail
    "B: B1 to BX":
      {minimum_en_route_altitude: 9000 ft, gap_is_short_enough: pass, there_is_one_gap: pass, gap_is_needed: pass}
    "B: BX to B2": {gap_is_short_enough: fail, gap_is_needed: needs-approval}
    "C: C1 to CX": {there_is_one_gap: fail}
    "C: CX to C2": {gap_at_a_turn_is_allowed: fail, altitude_step_is_allowed: pass}
