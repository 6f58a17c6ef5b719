format: 1
kind: approach
name: par-straight
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 100 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 100 ft, length: 100 ft, width: 100 ft,
  approach_lights: HALS}
type: PAR
facility: RDR
glidepath: {angle: 4 deg, crossing_height: 0 ft}
light_credit_approval: Letter 1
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
    The GPI is at the arrival edge, 50 ft before the centre. At 4 deg, section 2 rises at 2.51 deg from 775 ft out,
    and the least DH is 150 ft. Two obstacles are a foot under the final and the transitional surface. A mast 3,000
    ft past the GPI is 10 ft through the 20:1 surface, and raises the DA by that.
  obstacles:
    - {id: final, position: 29.9861145N 40.0000000W, elevation: 284.2 ft}
    - {id: side, position: 29.9861144N 39.9955780W, elevation: 384.2 ft}
    - {id: outside, position: 29.9861144N 39.9943462W, elevation: 600.0 ft}
    - {id: mast, position: 30.0081113N 40.0000000W, elevation: 259.9 ft}
  expect:
    procedure: {procedure_name: COPTER PAR 360°, par_final_is_long_enough: pass, gpi_is_in_the_landing_area: pass}
    MID to FAF: {radar_length_is_allowed: pass}
    FAF to MAP:
      greatest_penetration: {value: -1 ft, within: 0.2 ft}
      required_angle: 4.0 deg
      par_angle_is_no_steeper_than_needed: pass
      primary_area:
        holds: [29.9861145N 39.9968730W, 29.9311496N 40.0000000W]
        excludes: [29.9861145N 39.9968099W, 29.9310946N 40.0000000W]
      evaluation_area: {holds: [29.9861144N 40.0055906W], excludes: [29.9861144N 40.0056538W]}
    PAR A: {minimum_altitude: 260 ft, controlled_by: the missed approach, visibility: 0.25 SM, runway_visual_range: 1400 ft}
    missed approach A:
      surface_is_clear: pass
      primary_area:
        holds: [29.9984877N 39.9981576W, 30.0050702N 39.9959354W, 30.1188494N 39.9233227W]
        excludes: [29.9984877N 39.9980945W, 30.0050702N 39.9958722W, 30.1188492N 39.9229383W]
      evaluation_area:
        holds: [29.9984877N 40.0039979W, 30.1188213N 40.1151121W]
        excludes: [29.9984877N 40.0040611W, 30.1188210N 40.1154964W]
