# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.3 to 6.3.5 and 6.3.7 to 6.3.9: the glidepath, its PFAF and its temperature limits, from chapter 7.
study: approach
module: rnp_glidepath
for: procedure
when: type == "RNP" and given(runway)
cite: Vol 2 6.3.3
extends: [rnav_glidepath_limits, vnav_temperature_limits]
drops: [lpv_crossing_height_is_allowed]

rules:
  pfaf_distance:
    replaces: true
    cite: Vol 2 6.3.7
    says: How far along the track from the threshold the glidepath meets the intermediate altitude.
    report: true
    gives: ft
    value: >-
      barometric_glidepath_distance(rnp_pfaf_altitude, runway.threshold_elevation, glidepath.crossing_height,
      glidepath.angle)

  pfaf_position:
    replaces: true
    cite: Vol 2 6.3.8
    says: That point on the track, which may lie on an RF leg (6.3.9).
    report: true
    value: position_on(final_track, final_end_station - pfaf_distance)

  angle_from_pfaf:
    cite: Vol 2 6.3.7
    says: The angle of the descent from the PFAF where the study has it.
    report: true
    value: >-
      barometric_glidepath_angle(rnp_pfaf_altitude, runway.threshold_elevation, glidepath.crossing_height,
      final_end_station)

  baro_vnav_note:
    replaces: true
    cite: Vol 2 6.3.1
    says: The chart's note on the temperatures and the altimeter setting.
    report: true
    let:
      limits: '"For uncompensated Baro-VNAV systems, not authorized {low_limit_words} or {high_limit_words}."'
    cases:
      - when: backup_altimeter_addition > 0 ft
        value: '"{limits} Not authorized with {source_name(backup_altimeter)} altimeter setting."'
      - value: limits

  high_limit_words:
    cite: Vol 2 6.3.4
    says: The high temperature limit is published.
    value: '"above {high_temperature_limit.celsius}"'

  low_limit_words:
    cite: Vol 2 6.3.5
    says: So is the low one.
    value: '"below {low_temperature_limit.celsius}"'

checks:
  pfaf_is_on_the_glidepath:
    replaces: true
    cite: Vol 2 6.3.7
    says: The PFAF is at that distance.
    reading: It may miss by what the rounding of a distance to 0.01 NM, or of the angle to 0.01 degree, explains.
    must: abs(final_end_station - pfaf_distance) <= 0.01 NM or abs(angle_from_pfaf - glidepath.angle) < 0.005 deg
    else: >-
      The PFAF is {shown_in(final_end_station, ft)} from the threshold, and the glidepath meets {rnp_pfaf_altitude} at
      {pfaf_distance}.

  glidepath_matches_the_vgsi:
    cite: Vol 2 6.3.3
    says: Without an ILS, the glidepath is that of a visual glide slope whose angle and crossing height are suitable.
    reading: It is suitable from 3 degrees to the steepest that every category may fly, at a height within Table 7-1-5.
    when: given(runway.vgsi) and not given(ils_to_match.glidepath)
    let:
      visual: runway.vgsi
      is_suitable: >-
        3 deg <= visual.angle <= min(greatest_glidepath_angle(c, false) for c in categories)
        and (20 ft <= visual.crossing_height - rnav_wheel_height <= 50 ft otherwise true)
    should: >-
      not is_suitable or (abs(glidepath.angle - visual.angle) < 0.005 deg
      and abs(glidepath.crossing_height - visual.crossing_height) < 0.5 ft)
    else: The visual glide slope is {visual.angle} and crosses at {visual.crossing_height}.
    examples:
      - given: {type: RNP, categories: [C], glidepath: {angle: 3 deg, crossing_height: 50 ft}, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, vgsi: {angle: 3.2 deg, crossing_height: 50 ft}}}}
        expect: advice
      - given: {type: RNP, categories: [D], glidepath: {angle: 3 deg, crossing_height: 50 ft}, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, vgsi: {angle: 3.2 deg, crossing_height: 50 ft}}}}
        expect: pass
