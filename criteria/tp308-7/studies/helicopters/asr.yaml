format: 1
kind: approach
name: asr
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: ASR
facility: RDR
fixes:
  RDR: {position: 29.9999986N 39.9808056W, type: radar, variation: 0E}
  START: 29.9170336N 39.9258999W
  MID: 29.8997579N 40.0000000W
  FAF: 29.9498791N 40.0000000W
  MAP: 30.0083534N 40.0000000W
final:
  - {path: IF, fix: START, role: IAF, altitude: 2500 ft}
  - {path: TF, fix: MID, role: IF, altitude: 2000 ft, lead: 1 NM, speed: 100 kt}
  - {path: TF, fix: FAF, role: FAF, altitude: 1200 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: >-
    A turn of 105 deg needs an intermediate of 3.5 NM. The MAP is 3,038 ft past the heliport. The final has no
    criteria.
  expect:
    procedure: {map_is_not_past_the_landing_area: fail, final_passes_near_the_landing_area: pass, helicopter_speed_is_low: fail}
    START to MID: {turn_is_not_too_sharp: pass, turn_has_a_lead: pass}
    MID to FAF: {shortest_length: 3.5 NM, segment_is_long_enough: fail}
    FAF to MAP: {status: not-assessed}
