# Annex C for an LNAV/VNAV approach with a remote altimeter 3 NM away, and no WAAS.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.1837733N 40.0000000W, elevation: 0 ft, variation: 10W, waas_coverage: false}
circling_categories: []
categories: [C]
type: RNAV
runways:
  "01": {threshold: 30.1837733N 40.0000000W, end: 30.2088329N 40.0000000W, threshold_elevation: 0 ft}
runway: "01"
fixes:
  IF: 30.0000000N 40.0000000W
  FAF: 30.1002406N 40.0000000W
  MAP: 30.1837733N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
minima: [{line: LNAV/VNAV}]
glidepath: {angle: 3.11 deg, crossing_height: 50 ft}
altimeter: {site: remote, name: NEAR, position: 30.1837606N 39.9423101W, elevation: 0 ft}
shares_chart_with: [LOC]
ils_to_match:
  fixes:
    IF: {position: 30.0000000N 39.9996161W}

test:
  says: The localizer approach's IF is 0.02 NM from this one's.
  expect:
    procedure:
      baro_vnav_note: Baro-VNAV not authorized.
      waas_note: WAAS not authorized for VNAV.
      shared_chart_has_one_track: fail
