# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 900: a localizer approach that is published with an ILS takes the intermediate segment of Volume 3, 2.3.
study: approach
for: segment
when: >-
  phase == "intermediate" and leg.path != "AF" and type == "LOC" and (with_ils otherwise given(glidepath))
  and not joins_by_rnav
cite: Vol 1 900
extends: precision_join

rules:
  intermediate_length:
    replaces: true
    cite: Vol 1 900
    says: The length from the intermediate fix to the localizer's own FAF.
    report: true
    gives: NM
    value: leg.intermediate_behind + leg.track.length + leg.intermediate_ahead

  centreline: {replaces: true, cite: Vol 1 900, says: The leg ends at that FAF., value: leg.track_round_corner}

  shortest_length:
    replaces: true
    cite: Vol 1 900
    says: The least length is that of Volume 3.
    gives: NM
    cases:
      - when: given(with_ils)
        value: least_precision_intermediate(joining_angle)
      - assumes: >-
          The study does not say whether the localizer approach is published with an ILS. The segment takes the wider
          area of one that is, and the greater length of one that is not.
        value: least_intermediate_length(joining_angle, any(c in ["C", "D", "E"] for c in categories))

  exit_half_width:
    replaces: true
    cite: Vol 1 900
    says: The primary area ends as wide as the localizer final's.
    gives: NM
    value: final_half_width(final_track.start)

  exit_secondary_width:
    replaces: true
    cite: Vol 1 900
    says: So does the secondary area.
    gives: NM
    value: final_secondary_width(final_track.start)
