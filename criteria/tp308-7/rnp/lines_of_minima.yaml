# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.1, 6.3.12 and 6.4: the lines of minima, and the missed approach and the GQS of each DA.
study: approach
module: rnp_lines_of_minima
for: procedure
when: type == "RNP"

rules:
  rnp_line_values:
    cite: Vol 2 6.3.12b
    says: The RNP of the final's legs, and any lower one for which the study asks a line of minima.
    gives: list of NM
    let:
      asked: '[m.rnp for m in minima where m.line == "RNP" and given(m.rnp)]'
    value: distinct([final_rnp] + asked) if given(runway) and count(final_legs) > 0 else []

  rnp_title(rnp):
    cite: Vol 2 6.3.12b
    says: How the names of a line and its surfaces start.
    takes: {rnp: NM}
    value: '"RNP {number(rnp, NM)}"'

  least_rnp_da(rnp):
    cite: Vol 2 6.3.12a
    says: The DA is at least 250 ft above the threshold, and no nearer to it than calculator 3-10 allows.
    reading: Where that calculator moves the DA point out, the DA rises with it along the glidepath.
    takes: {rnp: NM}
    gives: ft
    let:
      threshold: runway.threshold_elevation
      nearest: final_surface_at(0 deg, rnp).origin + height_loss_distance(glidepath.angle)
    value: >-
      max(rnp_da_for_height(250 ft, threshold),
      rnp_adjusted_da(nearest, threshold, glidepath.crossing_height, glidepath.angle))

  rnp_lines:
    cite: Vol 2 6.3.1
    says: A line for each RNP and category.
    subjects: true
    gives: list of line_of_minima
    value: >-
      [line_of_minima(name = "{rnp_title(v)} {c}", line = "RNP", category = c, line_rnp = v)
      for v in rnp_line_values for c in categories]

  rnp_decision_altitudes(rnp):
    cite: Vol 2 6.3.12
    says: The different DAs at one RNP. A line whose DA cannot be worked out says so itself.
    takes: {rnp: NM}
    gives: list of ft
    value: >-
      distinct([l.assessed_altitude for l in rnp_lines where l.line_rnp == rnp
      and given(l.assessed_altitude) and assessed(l.assessed_altitude) and authorized(l.assessed_altitude)])

  rnp_qualification_surfaces:
    cite: Vol 2 6.3.1
    says: The GQS out to each DA.
    subjects: true
    gives: list of qualification_surface
    value: >-
      [qualification_surface(name = "{rnp_title(v)} GQS to {a}", decision_altitude = a, line = "RNP", line_rnp = v)
      for v in rnp_line_values for a in rnp_decision_altitudes(v)]

  rnp_missed_route:
    cite: Vol 2 6.4.2a
    says: The legs of the missed approach up to its hold.
    gives: list of leg
    value: '[l for l in (missed_approach.legs otherwise []) where l.is_flown and l.path not in ["HA", "HF", "HM"]]'

  rnp_missed_legs:
    cite: Vol 2 6.4.2a
    says: Those that chapter 6 protects, which are the TF and RF legs before any other.
    gives: list of leg
    let:
      others: '[place_of(rnp_missed_route, l) for l in rnp_missed_route where l.path not in ["TF", "RF"]]'
    value: '[l for l in rnp_missed_route where all(place_of(rnp_missed_route, l) < n for n in others)]'

  first_missed_rnp:
    cite: Vol 2 6.4.3a
    says: The RNP of the first of them.
    gives: NM
    value: if_applicable(first(rnp_missed_legs).rnp_value, rnp_table("missed", "standard"))

  capped_missed_leg:
    cite: Vol 2 6.4.1a
    says: The first leg, if any, that holds the climb down. The last does so only if the hold is higher.
    gives: leg
    let:
      top: max([0 ft] + [l.altitude for l in (missed_approach.legs otherwise []) where given(l.altitude)])
    value: >-
      first(l in rnp_missed_route where given(l.highest_altitude)
      and (l != last(rnp_missed_route) or l.highest_altitude < top))
    examples:
      - given: {type: RNP, missed_approach: [{path: TF, highest_altitude: 3000 ft}, {path: HM, altitude: 3000 ft}]}
        expect: not applicable
      - given: {type: RNP, missed_approach: [{path: TF, highest_altitude: 3000 ft}, {path: HM, altitude: 6000 ft}]}
        expect: {highest_altitude: 3000 ft}

  planned_rnp_da(rnp):
    cite: Vol 2 6.4.3c
    says: The DA from which the splay is measured to choose a construction. It is the lowest stated, or that of the final.
    takes: {rnp: NM}
    gives: ft
    let:
      stated: >-
        [m.altitude for m in minima where m.line == "RNP" and given(m.altitude) and (m.rnp otherwise final_rnp) == rnp]
      of_final: max([least_rnp_da(rnp)] + [so_far(s.altitude_for_slope) for s in rnp_final_segments(rnp)])
    value: if_applicable(min(stated), round_up(of_final, 1 ft))

  has_rnav_missed_approach:
    cite: Vol 2 6.4.1b
    says: Whether the missed approach is that of LNAV/VNAV, because chapter 6 has no area for it and section 7.5 has.
    reading: The lines share one missed approach, so all have this construction if one needs it.
    report: true
    gives: boolean
    let:
      has_area: count(rnp_missed_route) > 0 and not applies(capped_missed_leg) and not applies(missed_layout_fault)
      is_needed: any(applies(rnp_missed_from(planned_rnp_da(v), v).why_rnav_is_needed) for v in rnp_line_values)
      chosen: has_area and is_needed
    cases:
      - when: given(chosen) and assessed(chosen) and authorized(chosen)
        value: chosen
      - says: Where that cannot be worked out, the rules of chapter 6 say what is lacking.
        value: "false"
    examples:
      - {given: {type: RNP, rnp_line_values: [0.3 NM], fixes: {END: 45N 075W}, missed_approach: [{path: DF, fix: END}]},
          expect: false}

  rnp_missed_from(da, rnp):
    cite: Vol 2 6.4.1b
    says: The missed approach from a DA. It is drawn for the fastest category, and serves all.
    takes: {da: ft, rnp: NM}
    gives: missed_approach_segment
    value: >-
      missed_approach_segment(name = "{rnp_title(rnp)} missed approach from {da}", line = "RNP", line_rnp = rnp,
      category = fastest_vnav_category, start_altitude = da)

  rnp_missed_approaches:
    cite: Vol 2 6.4.1b
    says: That of each DA.
    subjects: true
    gives: list of missed_approach_segment
    value: >-
      [] if has_rnav_missed_approach
      else [rnp_missed_from(a, v) for v in rnp_line_values for a in rnp_decision_altitudes(v)]

  rnp_climbing_hold:
    cite: Vol 1 274c(3)(b)
    says: The hold as a shuttle climb, from the lowest surface that has not reached the level one.
    when: applies(missed_approach_hold_leg)
    gives: hold
    let:
      climb: lowest(m in rnp_missed_approaches where m.needs_climb_in_hold by m.end_surface_elevation)
    value: >-
      missed_approach_shuttle("RNP", climb.end_surface_elevation, rnp_half_width(climb.rnp_on(last(climb.climb_legs))),
      last(climb.climb_legs).track.end_bearing)

  rnp_climbing_holds:
    cite: Vol 1 274c
    says: That hold is assessed under chapter 18.
    subjects: true
    value: if_applicable([rnp_climbing_hold], [])

checks:
  line_rnp_is_allowed:
    cite: Vol 2 6.1.1b
    says: The RNP of a line is a whole number of hundredths, from the table's minimum up to that of the final's legs.
    each: value in rnp_line_values
    must: rnp_table("final", "minimum") <= value <= final_rnp and round_up(value, 0.01 NM) == round_down(value, 0.01 NM)
    else: A line cannot have RNP {value}. It must be a multiple of 0.01 NM, from 0.1 NM to the final's {final_rnp}.
