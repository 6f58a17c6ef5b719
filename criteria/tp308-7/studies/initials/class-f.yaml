# Class F airspace under an initial, an intermediate and a final, and one sector altitude all round.
format: 1
kind: approach
name: class-f
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
  IAF: 29.665854N 40.000000W
sector_altitudes: {centre: NAV}
special_use_airspace:
  - {name: range, activity: military, ceiling: 2000 ft,
    boundary: [29.732662N 39.923618W, 29.732650N 39.904283W, 29.749357N 39.904267W, 29.749370N 39.923605W]}
  - {name: beside, activity: training, ceiling: 9000 ft,
    boundary: [29.732662N 40.076765W, 29.732650N 40.095717W, 29.749357N 40.095733W, 29.749370N 40.076778W]}
  - {name: prison, activity: security, ceiling: 1150 ft, clearance: 50 ft,
    boundary: [29.899758N 40.000000W, 29.899756N 39.980825W, 29.916464N 39.980822W, 29.916465N 40.000000W]}
  - {name: visit, activity: security, ceiling: 9000 ft, authorization: Controlling agency,
    boundary: [29.899758N 40.000000W, 29.899756N 39.980825W, 29.916464N 39.980822W, 29.916465N 40.000000W]}
  - {name: quarry, activity: hazard, ceiling: 500 ft, clearance: 100 ft,
    boundary: [30.033414N 40.000000W, 30.033412N 39.980799W, 30.050119N 39.980796W, 30.050120N 40.000000W]}
transitions:
  south:
    - {path: IF, fix: IAF, role: IAF, altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Only the primary area counts. The range and the quarry take the segment's clearance, and the prison 100 ft.
    Flight through the visit's airspace is authorized.
  expect:
    "south: IAF to IF":
      minimum_altitude: 3000 ft
      altitude_is_high_enough: fail
    IF to NAV:
      unrounded_altitude: 1250 ft
      altitude_is_high_enough: pass
    NAV to MAP:
      unrounded_altitude: 750 ft
      guidance_is_positive: pass
    MSA:
      minimum_altitude: 1000 ft
    procedure:
      class_f_is_clear_of_slopes: not applicable
      usual_categories_are_served: pass
