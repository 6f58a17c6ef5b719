# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Tables 3-5b to 3-8, and the notes to table 3-5a.
study: approach
for: line_of_minima
when: line in ["straight-in", "LNAV", "LP", "LNAV/VNAV", "LPV", "RNP", "ILS", "PAR"]
counterparts:
  - visibility.visibility
  - visibility.runway_visual_range
  - visibility.stated_visibility_is_enough
  - visibility.stated_range_is_enough

rules:
  category_a_entry(height, lighting_class):
    cite: 3.3.2
    says: Table 3-6, for category A without a glidepath.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: lighting_class
      columns: [FALS, IALS or BALS, NALS]
      rows:
        250 ft to 880 ft:
          - visibility_entry(rvr = 2400 ft, miles = 0.5 SM, metres = 750 m)
          - visibility_entry(rvr = 4000 ft, miles = 0.75 SM, metres = 1200 m)
          - visibility_entry(rvr = 5500 ft, miles = 1 SM, metres = 1600 m)
        above 880 ft:
          - visibility_entry(rvr = 4000 ft, miles = 0.75 SM, metres = 1200 m)
          - visibility_entry(rvr = 5500 ft, miles = 1 SM, metres = 1600 m)
          - visibility_entry(rvr = 6000 ft, miles = 1.25 SM, metres = 2000 m)

  category_b_entry(height, lighting_class):
    cite: 3.3.2
    says: Table 3-7, for category B without a glidepath.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: lighting_class
      columns: [FALS, IALS or BALS, NALS]
      rows:
        250 ft to 740 ft:
          - visibility_entry(rvr = 2400 ft, miles = 0.5 SM, metres = 800 m)
          - visibility_entry(rvr = 4000 ft, miles = 0.75 SM, metres = 1200 m)
          - visibility_entry(rvr = 5500 ft, miles = 1 SM, metres = 1600 m)
        above 740 ft to 950 ft:
          - visibility_entry(rvr = 4000 ft, miles = 0.75 SM, metres = 1200 m)
          - visibility_entry(rvr = 5500 ft, miles = 1 SM, metres = 1600 m)
          - visibility_entry(rvr = 6000 ft, miles = 1.25 SM, metres = 2000 m)
        above 950 ft:
          - visibility_entry(rvr = 5500 ft, miles = 1 SM, metres = 1600 m)
          - visibility_entry(rvr = 6000 ft, miles = 1.25 SM, metres = 2000 m)
          - visibility_entry(miles = 1.5 SM, metres = 2400 m)

  non_precision_floor:
    cite: 3.3.2
    says: Table 3-8, the least for categories C to E without a glidepath.
    reading: >-
      The second heading is lost, and is taken as "all others". The limit of 8 NM is held to every approach, not only
      to a timed one.
    cases:
      - when: final_has_faf and final_runway_angle <= 5 deg and final_track.length >= 3 NM and end_point_station <= 8 NM
        value: visibility_entry(rvr = 2400 ft, miles = 0.5 SM, metres = 750 m)
      - value: visibility_entry(rvr = 4000 ft, miles = 0.75 SM, metres = 1200 m)

  military_par_entry:
    cite: 3.3.2
    says: Table 3-5b, for a military PAR below 200 ft.
    reading: The table gives no miles beside RVR 1200, so its next quarter of a mile is taken.
    let:
      lights: runway.approach_lights otherwise "none"
      has_als: lights in ["ALS", "ALSF-1", "ALSF-2", "ALSF1", "ALSF2"]
    cases:
      - when: has_als and runway.has_centreline_lights
        value: visibility_entry(rvr = 1200 ft, miles = 0.25 SM, metres = 350 m)
      - when: has_als or lights in ["SSALR", "SALS"]
        value: visibility_entry(rvr = 1600 ft, miles = 0.25 SM, metres = 500 m)
      - value: visibility_entry(rvr = 2400 ft, miles = 0.5 SM, metres = 750 m)

  lighting:
    cite: 3.3.2
    says: The column of the tables.
    gives: lighting_class
    cases:
      - when: not given(runway.lighting_class)
        assumes: The study gives the runway no lighting_class, so its lights earn no credit.
        value: '"NALS"'
      - when: type == "NDB" and category in ["A", "B"] and runway.lighting_class == "FALS"
        says: The note to tables 3-6 and 3-7.
        value: '"IALS"'
      - value: runway.lighting_class

  height_above_threshold:
    cite: 3.3.2
    says: The HATh, raised to a whole foot.
    gives: ft
    value: round_up(so_far(published_altitude) - runway.threshold_elevation, 1 ft)

  least_entry:
    cite: 3.3.2
    says: What holds up table 3-5a. Only an approved category I runway with centreline lights goes below RVR 2400.
    cases:
      - when: not has_decision_altitude
        value: non_precision_floor
      - when: line in ["ILS", "PAR"] and given(runway.low_rvr_approval) and runway.has_centreline_lights
        value: visibility_entry(rvr = 1800 ft, miles = 0.5 SM, metres = 550 m)
      - value: visibility_entry(rvr = 2400 ft, miles = 0.5 SM, metres = 750 m)

  table_entry:
    cite: 3.3.2
    says: The line's entry in the tables.
    let:
      hath: height_above_threshold
      miles: max(miles_by_height(hath, lighting), least_entry.miles)
      metres: max(metres_by_height(hath, lighting), least_entry.metres)
    cases:
      - when: line == "PAR" and operator != "civil" and hath < 200 ft
        value: military_par_entry
      - when: not has_decision_altitude and category == "A"
        value: category_a_entry(hath, lighting)
      - when: not has_decision_altitude and category == "B"
        value: category_b_entry(hath, lighting)
      - when: applies(range_by_height(hath, lighting))
        value: >-
          visibility_entry(rvr = max(range_by_height(hath, lighting), least_entry.rvr), miles = miles, metres = metres)
      - value: visibility_entry(miles = miles, metres = metres)
    examples:
      - given: {line: straight-in, category: A, height_above_threshold: 880 ft, lighting: FALS}
        expect: {rvr: 2400 ft, miles: 0.50 SM, metres: 750 m}
      - given: {line: straight-in, category: A, height_above_threshold: 881 ft, lighting: NALS}
        expect: {rvr: 6000 ft, miles: 1.25 SM, metres: 2000 m}
      - given: {line: LNAV, category: B, height_above_threshold: 741 ft, lighting: BALS}
        expect: {rvr: 5500 ft, miles: 1.00 SM}
      - given: {line: LNAV, category: C, height_above_threshold: 260 ft, lighting: FALS, final_has_faf: false}
        expect: {rvr: 4000 ft, miles: 0.75 SM, metres: 1200 m}
      - given: {line: LPV, category: C, height_above_threshold: 200 ft, lighting: FALS}
        expect: {rvr: 2400 ft, miles: 0.500 SM, metres: 750 m}
      - given: {line: ILS, category: C, height_above_threshold: 270 ft, lighting: FALS, runway: 36,
          runways: {36: {threshold: 30N 40W, end: 30.02N 40W, has_centreline_lights: true, low_rvr_approval: AFS-1}}}
        expect: {rvr: 2000 ft, miles: 0.500 SM, metres: 600 m}
      - given: {line: PAR, category: C, operator: navy, height_above_threshold: 100 ft, runway: 36,
          runways: {36: {threshold: 30N 40W, end: 30.02N 40W, approach_lights: SSALR}}}
        expect: {rvr: 1600 ft, miles: 0.25 SM, metres: 500 m}

  tabulated_visibility:
    cite: 3.3.2
    says: The visibility in the tables.
    report: true
    gives: SM
    value: table_entry.miles

  tabulated_metres:
    cite: 3.3.2
    says: The same in metres.
    report: true
    gives: m
    value: table_entry.metres

  tabulated_rvr:
    cite: 3.3.2
    says: The runway visual range in the tables, where they give one.
    when: applies(table_entry)
    report: true
    minimum: true
    gives: ft
    value: table_entry.rvr otherwise not_applicable()

  low_rvr_note:
    cite: 3.3.2
    says: The chart's note where a runway without centreline lights is approved for a lower RVR (table 3-5a, note 2).
    when: >-
      line in ["ILS", "PAR"] and given(runway.low_rvr_approval) and not runway.has_centreline_lights
      and glidepath.crossing_height <= 60 ft and 200 ft <= height_above_threshold <= 300 ft and lighting == "FALS"
    report: true
    value: >-
      "An RVR of {range_by_height(height_above_threshold, lighting)} needs a flight director, a HUD or a coupled
      autopilot to the DA."
    examples:
      - given: {line: ILS, height_above_threshold: 270 ft, lighting: FALS, runway: 36,
          glidepath: {angle: 3 deg, crossing_height: 61 ft},
          runways: {36: {threshold: 30N 40W, end: 30.02N 40W, low_rvr_approval: AFS-1}}}
        expect: not applicable
      - given: {line: ILS, height_above_threshold: 270 ft, lighting: FALS, runway: 36,
          glidepath: {angle: 3 deg, crossing_height: 60 ft},
          runways: {36: {threshold: 30N 40W, end: 30.02N 40W, low_rvr_approval: AFS-1}}}
        expect: An RVR of 2,000 ft needs a flight director, a HUD or a coupled autopilot to the DA.

  visibility:
    cite: 3.3.2
    says: The least visibility. The steps that could raise it above the tables are not in the changed pages.
    report: true
    minimum: true
    gives: SM
    value: partly_assessed(tabulated_visibility, "the ruleset has only the tables of paragraph 3.3.2")

checks:
  stated_visibility_is_enough:
    cite: 3.3.2
    says: The stated visibility is not below the least.
    each: stated in [m for m in minima_stated_for(line, category) where given(m.visibility)]
    must: stated.visibility >= visibility
    else: A visibility of {stated.visibility} is below the {tabulated_visibility} in the tables.

  stated_range_is_enough:
    cite: 3.3.2
    says: The stated runway visual range is not below the least.
    each: stated in [m for m in minima_stated_for(line, category) where given(m.rvr)]
    must: >-
      applies(tabulated_rvr)
      and stated.rvr >= partly_assessed(tabulated_rvr, "the ruleset has only the tables of paragraph 3.3.2")
    else: An RVR of {stated.rvr} is too low, or the tables give none for this line.
