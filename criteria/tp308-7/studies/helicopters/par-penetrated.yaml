format: 1
kind: approach
name: par-penetrated
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 100 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 100 ft, length: 100 ft, width: 100 ft}
type: PAR
facility: RDR
glidepath: {angle: 4 deg, crossing_height: 0 ft}
missed_surface_from_map: true
fixes:
  RDR: {position: 29.9999999N 39.9961611W, type: radar, variation: 0E}
  FAR: {position: 30.1670668N 40.0000000W, type: VOR/DME, variation: 0E}
  MID: 29.8997579N 40.0000000W
  FAF: 29.9482084N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: MID, role: IF, altitude: 2000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1400 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: CF, fix: FAR, navaid: FAR, course: 360 degM, altitude: 2500 ft}

test:
  says: >-
    An obstacle is a foot through the transitional surface, so there is no DA at 4 deg. Bare ground 600 ft out may
    be 8 ft high. From the MAP, the missed approach surface starts 116.7 ft below the least DA of 250 ft.
  obstacles:
    - {id: side, position: 29.9861144N 40.0044220W, elevation: 386.2 ft}
    - {id: bank, kind: spot-height, position: 29.9982128N 40.0000000W, elevation: 107 ft}
  expect:
    procedure: {steep_par_is_approved: not applicable, par_angle_is_in_tenths: pass}
    FAF to MAP:
      controlling_obstacle: side
      greatest_penetration: {value: 1 ft, within: 0.4 ft}
      required_angle: 4.1 deg
      final_surfaces_are_clear: fail
    PAR A: {minimum_altitude: not authorized}
    missed approach A: {origin_elevation: 133.3 ft}
