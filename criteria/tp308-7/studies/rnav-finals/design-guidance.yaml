# Annex C for an LNAV approach that shares its chart with an ILS.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.1837733N 40.0000000W, elevation: 0 ft, variation: 10W}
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
minima: [{line: LNAV}]
glidepath: {angle: 3.1 deg, crossing_height: 50 ft}
shares_chart_with: [ILS]
ils_to_match:
  glidepath: {angle: 3 deg, crossing_height: 50 ft}
  fixes:
    IF: {position: 30.0000000N 40.0000000W, altitude: 3000 ft}
    FAF: {position: 30.1002406N 40.0000000W, altitude: 1800 ft}

test:
  says: The track is the ILS's, but not the FAF's altitude or the angle. 1,650 ft in 5 NM is 3.11 degrees.
  expect:
    procedure:
      fixes_match_the_ils: advice
      glidepath_matches_the_ils: advice
      shared_chart_has_one_track: pass
      rnav_approach_has_a_faf: pass
      faf_could_serve_as_pfaf: pass
      waas_note: not applicable
