# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 323b: precipitous terrain under a final with a glidepath or RNAV. A conventional final checks its own legs.
study: approach
for: line_of_minima
when: line not in ["straight-in", "circling"]

rules:
  precipitous_adjustment:
    cite: Vol 1 323b
    says: What Annex F gives for the terrain in and round the last leg of the final.
    when: is_published and applies(precipitous_base_on_final)
    report: true
    gives: ft
    cases:
      - when: precipitous_base_on_final <= 0 ft
        value: 0 ft
      - when: has_decision_altitude
        cite: Annex F 1.0e
        says: A tenth of the height that the final and the missed approach need, without the altimeter's share.
        value: round_up(10 percent * (minimum_altitude - height_datum - final_altimeter_adjustment), 1 ft)
      - cite: Annex F 1.0e
        value: round_up(precipitous_base_on_final, 10 ft)
    examples:
      - {given: {line: LNAV, is_published: true, precipitous_base_on_final: 121 ft}, expect: 130 ft}
      - given: {line: ILS, is_published: true, precipitous_base_on_final: 50 ft, minimum_altitude: 391 ft,
          height_datum: 100 ft, final_altimeter_adjustment: 40 ft}
        expect: 26 ft

checks:
  precipitous_terrain_is_considered:
    cite: Vol 1 323b
    says: The last leg's addition, with any height that the line has to spare, covers that adjustment.
    let:
      addition: last(final_legs).precipitous_addition
      spare: if_applicable(max(stated_altitude - minimum_altitude, 0 ft), 0 ft)
    should: addition >= precipitous_adjustment or addition + spare >= precipitous_adjustment
    else: Annex F gives {precipitous_adjustment} for precipitous terrain, and the line allows {addition + spare}.
