# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203c(1)(b): the error of a fix at which a route turns.
study: departure
for: route
module: departure_fix_error
template: true

rules:
  fix_error(leg, track):
    cite: Vol 1 1203c(1)(b)
    says: How far along a track the fix at its end may be misplaced.
    gives: NM
    let:
      station: (leg.crossing_navaid if leg.path == "AF" else leg.dme_navaid) otherwise leg.guiding_navaid
      range: distance(track.end, station.dme_position otherwise station.position)
      crossing: abs(sin(bearing(track.end, station.position) - track.end_bearing))
      spread: crossing_accuracy(station.type)
    cases:
      - when: leg.is_at_navaid and leg.path in ["CF", "TF", "DF", "HA", "HM"]
        value: 0 NM
      - when: station.type == "radar" and not given(leg.crossing_navaid)
        value: radar_fix_accuracy(range)
      - when: given(leg.crossing_navaid) and not has_even_width(leg)
        value: >-
          max(abs(along(corner, track) - track.length)
          for corner in intersection_corners(track.end, leg.guiding_navaid, leg.crossing_navaid))
      - when: leg.path in ["CR", "VR", "AF"]
        value: range * sin(spread) / max(sin(asin(crossing) - spread), 0.01)
      - when: station.type in ["VOR/DME", "VORTAC", "TACAN", "DME", "NDB/DME", "LOC/DME"]
        assumes: A fix that names no crossing navaid is a DME fix.
        value: dme_accuracy(range) / max(sqrt(1 - crossing^2), 0.01)
      - value: missing("the study does not say what marks the end of the {leg.path} leg")
