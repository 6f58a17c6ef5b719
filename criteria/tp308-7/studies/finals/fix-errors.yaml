# The FAF is 10 NM from the VOR, where a radial from 20 NM away crosses at a right angle.
format: 1
kind: approach
name: fix-errors
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.2756580N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.2673049N 40.0000000W, end: 30.2840111N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR, variation: 0E}
  SIDE: {position: 30.1665034N 39.6154669W, type: VOR, variation: 0E}
  RDR: {position: 30.1992102N 39.4230085W, type: radar}
  DME: {position: 30.0667922N 39.9039634W, type: DME}
  FAF: 30.1670668N 40.0000000W
  ONE: 30.2004797N 40.0000000W
  TWO: 30.2338924N 40.0000000W
  MAP: 30.2673049N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, crossing_navaid: SIDE, altitude: 1900 ft}
  - {path: TF, fix: ONE, role: stepdown, navaid: NAV, fix_radar: RDR, fix_radar_type: ARSR, altitude: 1320 ft}
  - {path: TF, fix: TWO, role: stepdown, navaid: NAV, dme_navaid: DME, altitude: 700 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}

test:
  says: >-
    On a plane, the limits of 4.5 and 3.6 deg cross 1.301 NM before the fix. The radar fix is 3 percent of 30 NM
    out. The separate DME is 26.6 deg from the course.
  ground: 0 ft
  expect:
    FAF to ONE:
      area_start: {value: -1.301 NM, within: 0.005 NM}
      final_fix_is_accurate: fail
      crossing_facility_is_the_same: pass
    ONE to TWO:
      area_start: 1.100 NM
      radar_may_form_the_fix: fail
      stepdown_altitude_is_round: fail
      stepdown_fix_is_accurate: pass
      stepdown_fixes_are_apart: pass
    TWO to MAP:
      dme_divergence_is_small: fail
      dme_is_collocated: needs-approval
