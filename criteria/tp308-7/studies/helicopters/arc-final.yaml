format: 1
kind: approach
name: arc-final
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: VOR
requires_dme: true
facility: NAV
fixes:
  NAV: {position: 29.9999650N 39.9040278W, type: VOR/DME, variation: 0E}
  START: 29.9176981N 39.8873762W
  MID: 29.9214637N 39.9368264W
  FAF: 29.9462494N 39.9775072W
  MAP: 29.9999300N 40.0000000W
final:
  - {path: IF, fix: START, role: IAF, navaid: NAV, altitude: 2500 ft}
  - {path: AF, fix: MID, role: IF, navaid: NAV, turn: right, altitude: 2000 ft}
  - {path: AF, fix: FAF, role: FAF, navaid: NAV, turn: right, altitude: 1300 ft}
  - {path: AF, fix: MAP, role: MAP, navaid: NAV, turn: right}

test:
  says: >-
    An arc of 5 NM is too small for an aeroplane, and allowed for a helicopter. The intermediate is 2.6 NM long.
  expect:
    procedure: {procedure_name: COPTER VOR/DME ARC 1, arc_radius_is_allowed: pass, final_passes_near_the_landing_area: pass}
    START to MID: {arc_is_wide_enough: pass, least_lead: 1 NM}
    MID to FAF: {arc_radius_is_allowed: pass, segment_is_long_enough: pass, length_is_optimum: pass}
    FAF to MAP: {minimum_altitude: 500 ft}
