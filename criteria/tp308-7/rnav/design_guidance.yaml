# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex C, 4.2: the design of an RNAV approach, and its WAAS note. The Baro-VNAV limits are in temperature_limits.yaml.
study: approach
for: procedure
module: rnav_design_guidance
when: type in ["RNAV", "RNP"]

rules:
  legs_over(matched_fix):
    cite: Annex C 4.2a
    says: The legs of the common route or the missed approach that end at a fix of the ILS.
    reading: Two fixes coincide if they are within the 0.01 NM to which distances are documented.
    gives: list of leg
    let:
      flown: (missed_approach.legs otherwise []) if matched_fix.missed_approach_fix else final.legs
    value: '[l for l in flown where given(l.fix) and distance(l.fix.position, matched_fix.position) <= 0.01 NM]'

  waas_note:
    cite: Annex C 4.2g
    says: The chart's note where LNAV/VNAV minima cannot always be flown with WAAS.
    when: type == "RNAV" and rnav_publishes("LNAV/VNAV") and (airport.waas_outages or given(airport.waas_coverage))
    report: true
    cases:
      - when: not (airport.waas_coverage otherwise true)
        value: '"WAAS not authorized for VNAV."'
      - when: airport.waas_outages
        value: '"WAAS outages may occur daily, and no NOTAM is issued for them."'
      - value: not_applicable("the airport has full WAAS coverage")

checks:
  fixes_match_the_ils:
    cite: Annex C 4.2a
    says: Wherever possible the approach has the fixes of the runway's ILS, with their names and altitudes.
    each: theirs in (ils_to_match.fixes otherwise [])
    should: >-
      any(l.fix.name == theirs.name and (not given(theirs.altitude) or (l.altitude == theirs.altitude otherwise false))
      for l in legs_over(theirs))
    else: The approach has no fix with the name, position and altitude of the ILS's {theirs}.

  glidepath_matches_the_ils:
    cite: Annex C 4.2a
    says: It also has the same glidepath angle and crossing height.
    when: given(ils_to_match.glidepath) and given(glidepath)
    should: >-
      abs(glidepath.angle - ils_to_match.glidepath.angle) < 0.005 deg
      and abs(glidepath.crossing_height - ils_to_match.glidepath.crossing_height) < 0.5 ft
    else: >-
      The ILS has a glidepath of {ils_to_match.glidepath.angle} that crosses at
      {ils_to_match.glidepath.crossing_height}.

  rnav_approach_has_a_faf:
    cite: Annex C 4.2b
    says: An RNAV approach has a final approach fix.
    must: applies(final_approach_fix)
    else: No fix of the final route has the role FAF.

  faf_could_serve_as_pfaf:
    cite: Annex C 4.2b
    says: Without vertical guidance, the FAF is where a later glidepath could be met.
    reading: >-
      No glidepath is named. The FAF serves if one that crosses at 50 ft, or as the study's does, would be from 3
      degrees to the steepest that every category may fly.
    when: type == "RNAV" and given(runway) and given(final_approach_fix.altitude) and not has_vertical_rnav_line
    let:
      angle: >-
        round_nearest(barometric_glidepath_angle(final_approach_fix.altitude, runway.threshold_elevation,
        glidepath.crossing_height otherwise 50 ft, final_end_station), 0.01 deg)
      steepest: min(greatest_glidepath_angle(c, false) for c in categories)
    should: 3 deg <= angle <= steepest
    else: A glidepath from the FAF would be {angle}. One of 3 deg to {steepest} would let it serve as a PFAF.

  shared_chart_has_one_track:
    cite: Annex C 4.2d
    says: An ILS or localizer approach shares the chart only if it has the same ground track.
    when: '"ILS" in shares_chart_with or "LOC" in shares_chart_with'
    must: all(count(legs_over(theirs)) > 0 for theirs in ils_to_match.fixes)
    else: The approaches share a chart, but this one does not pass over every fix of the other.
